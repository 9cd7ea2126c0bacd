/** Sentences on change over time, from rows of `period_changes(…)`. */
import {sum} from "d3-array";
import {format} from "../../../core/format.js";
import {isClearChange, type PeriodChange} from "../../../core/statistics/change.js";
import {inProse} from "./ranking-finding.js";

type Change = Partial<PeriodChange>;

/** Names up to three groups that clearly gained share, and three that lost it. `noun` is what one of them is. */
export function changeFinding(rows: (Change & {name: string})[], noun: string, when: string): string {
  const [gained, lost] = [1, -1].map((sign) => {
    const gain = ({earlier, later}: Change): number => sign * (later! - earlier!);
    const movers = rows.filter((row) => isClearChange(row.share_z) && gain(row) > 0).sort((a, b) => gain(b) - gain(a));
    return inProse(movers.slice(0, 3).map(({name}) => name));
  });
  const [first, second] = [gained && `${gained} gained`, lost && `${lost} lost`].filter(Boolean);
  if (!first) return `No ${noun} clearly gained or lost share of postings ${when}.`;
  return `${first} share of postings ${when}${second ? `; ${second} it` : ""}.`;
}

/** `subject` opens the sentence: "Its share of postings". The periods are named as they are to be written. */
export function shareChangeSentence(
  subject: string,
  row: Change | undefined,
  [earlier, later]: string[]
): string | false {
  if (typeof row?.earlier !== "number" || typeof row.later !== "number") return false;
  const [from, to] = [row.earlier, row.later].map((share) =>
    share > 0 && share < 0.0005 ? "under 0.1%" : format(share, "percent")
  );
  if (!isClearChange(row.share_z)) return `${subject} shows no clear change: ${from} in ${earlier}, ${to} in ${later}.`;
  const verb = row.later > row.earlier ? "rose" : "fell";
  return from === to
    ? `${subject} ${verb} a little between ${earlier} and ${later}.`
    : `${subject} ${verb} from ${from} in ${earlier} to ${to} in ${later}.`;
}

export function payChangeSentence(row: Change | undefined, [earlier, later]: string[]): string | false {
  if (typeof row?.pay_change !== "number") return false;
  const periods = `between ${earlier} and ${later}`;
  return isClearChange(row.pay_z)
    ? `Pay for the same job ${row.pay_change > 0 ? "rose" : "fell"} ${format(Math.abs(row.pay_change), "percent")} ${periods}.`
    : `Pay for the same job shows no clear change ${periods}.`;
}

/**
 * Whether a line ends on the side of its start that a change claims, judged by two points at each end. A sentence on two
 * periods' averages would otherwise seem to contradict its chart.
 */
export function lineAgrees(values: readonly number[], change: number): boolean {
  return values.length < 3 || (sum(values.slice(-2)) - sum(values.slice(0, 2))) * change > 0;
}
