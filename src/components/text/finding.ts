import type {Row} from "../../../core/rows.js";
import {basisOf, countPhrase} from "../figure/basis.js";
import {groupFrame, rankingFinding, toGroups, type GroupOptions} from "../figure/groups.js";
import {html, type Markup} from "../markup/markup.js";
import {link, type PageContext} from "../page-context.js";

export interface FindingOptions extends GroupOptions {
  /** The chart that shows it, from the site's root: "salary#pay-by-industry". */
  link?: string;
}

/** A list item that holds only this is hidden. */
export const noFinding = html`<span data-no-finding></span>`;

/** A sentence with its count and a link to its chart. */
export function sentence(page: PageContext, text: string, count: string, path: string | undefined): Markup {
  return html`<span>${path ? html`<a href="${link(page, path)}">${text}</a>` : text} <span class="count">${count}</span></span>`;
}

/** The sentence that a ranking of these rows would carry, without the chart. Nothing where there is nothing to rank. */
export function finding(page: PageContext, rows: Row[], options: FindingOptions): Markup {
  const basis = basisOf(page, rows, options.pay ?? groupFrame(page, "finding", options).pay);
  const {groups} = toGroups(page, rows, {...options, order: "descending"}, basis);
  const [first] = groups;
  if (!first || groups.length < 2) return noFinding;
  const count = first.count === undefined || options.format === "count" ? "" : `(${countPhrase(first.count, basis)})`;
  return sentence(page, rankingFinding(page, groups, options), count, options.link);
}
