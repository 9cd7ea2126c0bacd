import {listOf} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {basisOf, countPhrase} from "../context/basis.js";
import {requireOneRowEach} from "../context/columns.js";
import {groupFrame, toGroups, type GroupOptions} from "./groups.js";
import {likeForLikeGroups, likeForLikeOptions, likeForLikeVerdict, type LikeForLikeOptions} from "./like-for-like.js";
import {html, type Markup} from "../markup/markup.js";
import {link, type PageContext} from "../context/page-context.js";
import {rankingVerdict} from "./ranking-finding.js";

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
  // With no chart beside it, a tie must say what is being ranked.
  const tie = options.tie ?? `${options.title ?? frame.title}: {labels} lead, at {values}.`;
  const {finding, outcome, named} = rankingVerdict(page, groups, {...options, tie});
  const hasOwnWords = options.noLeader || options.finding?.includes("{") === false;
  if (outcome === "one row" || (outcome === "no difference" && !hasOwnWords)) return noFinding;
  const count = named.length === 1 && options.format !== "count" && named[0]!.count;
  return sentence(page, finding, count ? `(${countPhrase(count, basis)})` : "", options.link);
}

/** The same for rows of `like_for_like(…)`. */
export function likeForLikeLead(page: PageContext, rows: Row[], given: LikeForLikeOptions & Linked): Markup {
  const options = likeForLikeOptions(given);
  const {groups} = likeForLikeGroups(page, rows, options, basisOf(page, rows, true));
  const {finding, named} = likeForLikeVerdict(page, groups, options);
  if (groups.length < 2 || (named.length === 0 && !given.noLeader)) return noFinding;
  const quotes = named.map(({count}) => page.format(count, "count"));
  return sentence(page, finding, named.length > 0 ? `(${listOf(quotes)} quotes)` : "", given.link);
}
