import type {Row} from "../../../core/rows.js";
import {basisOf, countPhrase} from "../figure/basis.js";
import {groupFrame, rankingFinding, toGroups, type GroupOptions} from "../figure/groups.js";
import {html, type Markup} from "../markup/markup.js";
import {link} from "../page-context.js";

export interface FindingOptions extends GroupOptions {
  /** The chart that shows it, from the site's root: "salary#pay-by-industry". */
  link?: string;
}

/** A list item that holds only this is hidden. */
export const noFinding = html`<span data-no-finding></span>`;

/** A sentence with its count and a link to its chart. */
export function sentence(text: string, count: string, path: string | undefined): Markup {
  return html`<span>${path ? html`<a href="${link(path)}">${text}</a>` : text} <span class="count">${count}</span></span>`;
}

/** The sentence that a ranking of these rows would carry, without the chart. Nothing where there is nothing to rank. */
export function finding(rows: Row[], options: FindingOptions): Markup {
  const basis = basisOf(rows, options.pay ?? groupFrame("finding", options).pay);
  const {groups} = toGroups(rows, {...options, order: "descending"}, basis);
  const [first] = groups;
  if (!first || groups.length < 2) return noFinding;
  const count = first.count === undefined || options.format === "count" ? "" : `(${countPhrase(first.count, basis)})`;
  return sentence(rankingFinding(groups, options), count, options.link);
}
