import type {PayPercentiles, PostingGroup} from "../../core/models.js";
import {quantileOf} from "./folds.js";

export const percentileLevels = [0.1, 0.25, 0.5, 0.75, 0.9];

/** `percentiles` are those of quoted pay, at `percentileLevels`. */
export function postingGroup(postings: number, quoted: number, percentiles: number[], minQuotes: number): PostingGroup {
  if (quoted < minQuotes) return {postings, quoted, pay: null};
  const [p10, p25, median, p75, p90] = percentiles;
  return {postings, quoted, pay: {p10, p25, median, p75, p90} as PayPercentiles};
}

/** Summarises a group from each posting's pay, which is null if it quotes none. */
export function groupOfPay(pay: (number | null)[], minQuotes: number): PostingGroup {
  const quoted = Float64Array.from(pay.filter((value) => value !== null)).sort();
  const percentiles = percentileLevels.map((level) => quantileOf(quoted, level));
  return postingGroup(pay.length, quoted.length, percentiles, minQuotes);
}

/** Names a cluster or topic after its first three skills or words. */
export function groupName(members: string[]): string {
  return members.slice(0, 3).join(", ");
}
