import type {Row} from "../../../core/rows.js";
import {basisOf, countPhrase} from "../context/basis.js";
import {requireOneRowEach} from "../context/columns.js";
import {groupFrame, rankingFinding, toGroups, type GroupOptions} from "./groups.js";
import {likeForLikeGroups, likeForLikeOptions, votesByTitle, type LikeForLikeOptions} from "./like-for-like.js";
import {html, type Markup} from "../markup/markup.js";
import {link, type PageContext} from "../context/page-context.js";
import {leadersIn} from "./ranking-finding.js";

interface Linked {
  /** The chart that shows it, from the site's root: "salary#pay-by-industry". */
  link?: string;
}

/** A list item that holds only this is hidden. */
export const noFinding = html`<span data-no-finding></span>`;

/** A sentence with its count and a link to its chart. */
export function sentence(page: PageContext, text: string, count: string, path: string | undefined): Markup {
  return html`<span>${path ? html`<a href="${link(page, path)}">${text}</a>` : text} <span class="count">${count}</span></span>`;
}

/** The sentence that a ranking of these rows would carry, without the chart. Nothing where no group stands out. */
export function finding(page: PageContext, rows: Row[], options: GroupOptions & Linked): Markup {
  const frame = groupFrame(page, "finding", options);
  const basis = basisOf(page, rows, options.pay ?? frame.pay);
  const {groups} = toGroups(page, rows, {...options, order: "descending"}, basis);
  requireOneRowEach(rows, options.label);
  const [first, second] = leadersIn(groups, options);
  const namesLeader = (options.finding ?? "{label}").includes("{label}");
  if (groups.length < 2 || (namesLeader && !first && !options.noLeader)) return noFinding;
  const isCounted = first?.count !== undefined && !second && options.format !== "count";
  // With no chart beside it, a tie must say what is being ranked.
  const tie = options.tie ?? `${options.title ?? frame.title}: {labels} lead, at {values}, and are too close to call.`;
  const text = rankingFinding(page, groups, {...options, tie});
  return sentence(page, text, isCounted ? `(${countPhrase(first.count!, basis)})` : "", options.link);
}

/** The same for rows of `like_for_like(…)`. */
export function likeForLikeLead(page: PageContext, rows: Row[], given: LikeForLikeOptions & Linked): Markup {
  const options = likeForLikeOptions(given);
  const {groups} = likeForLikeGroups(page, rows, options, basisOf(page, rows, true));
  const [first, second] = leadersIn(groups, options);
  if (groups.length < 2 || (!first && !given.noLeader)) return noFinding;
  const voters = votesByTitle(given) ? "job titles" : "employers";
  const count = first && !second ? `(${page.format(first.row.employers, "count")} ${voters})` : "";
  return sentence(page, rankingFinding(page, groups, options), count, given.link);
}
