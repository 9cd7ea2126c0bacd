/** Who leads a ranking, and whether two figures can be told apart. */
import {mean, median, sum} from "d3-array";
import type {Estimate} from "./margins.js";
import {leadZ, multipleComparisonThreshold, postingDeviation, z95} from "./thresholds.js";

/** The z-score of the difference. With no margins, any difference is infinite. */
function zAbove(upper: Estimate, lower: Estimate): number {
  return (z95 * (upper.value - lower.value)) / Math.hypot(upper.margin?.below ?? 0, lower.margin?.above ?? 0);
}

/** `pairs` is the number of pairs that were looked at before this one was picked. */
export function isClearlyAbove(upper: Estimate, lower: Estimate, pairs = 1): boolean {
  return zAbove(upper, lower) > Math.max(leadZ, multipleComparisonThreshold(pairs));
}

export function differClearly(a: Estimate, b: Estimate): boolean {
  return isClearlyAbove(a, b) || isClearlyAbove(b, a);
}

/**
 * One group that is clearly above every other; else those that cannot be told from the highest and are clearly above
 * the average; else, where chance could have made the whole ranking, none. A group that is only uncertain, and whose
 * figure lies nearer the average than the top, does not share the lead. Shared leaders must also be above `floor`.
 */
export function leadersOf<T extends Estimate>(groups: readonly T[], floor = -Infinity): T[] {
  const ranked = groups.toSorted((a, b) => b.value - a.value);
  const rivals = ranked.filter((group, rank) => rank === 0 || !isClearlyAbove(ranked[0]!, group));
  if (rivals.length <= 1) return rivals;
  const reach = Math.sqrt(sum(ranked, ({margin}) => (margin?.above ?? 0) ** 2)) / ranked.length;
  const average = {
    value: Math.max(
      mean(ranked, ({value}) => value)!,
      floor
    ),
    margin: {below: reach, above: reach}
  };
  if (!rivals.some((group) => isClearlyAbove(group, average, ranked.length))) return [];
  const high = rivals.filter((group) => zAbove(group, average) > z95);
  const unbroken = high.filter((group) => ranked.indexOf(group) === rivals.indexOf(group));
  if (high.length > 1) return unbroken.length > 1 ? unbroken : high;
  const closest = rivals.find((group) => group !== high[0] && group.value > (average.value + high[0]!.value) / 2);
  return rivals.filter((group) => group === high[0] || group === closest);
}

/** The lowest group, where it is clearly below every other. */
export function clearLast<T extends Estimate>(groups: readonly T[]): T | undefined {
  const [last, ...others] = groups.toSorted((a, b) => a.value - b.value);
  return last && others.every((other) => isClearlyAbove(other, last)) ? last : undefined;
}

/** Whether the two ends of a ranking differ, allowing for all the pairs from which they were picked. */
export function endsDiffer(ranked: readonly Estimate[]): boolean {
  return isClearlyAbove(ranked[0]!, ranked.at(-1)!, ranked.length * (ranked.length - 1));
}

/** Whether any group's median pay is clearly above that of the middle group, on a log scale. */
export function anyAboveMiddle(groups: readonly {pay: {median: number} | null; quoted: number}[]): boolean {
  const middle = {value: median(groups, ({pay}) => pay && Math.log(pay.median))!};
  return groups.some(({pay, quoted}) => {
    const margin = (z95 * postingDeviation) / Math.sqrt(quoted);
    return pay && isClearlyAbove({value: Math.log(pay.median), margin: {below: margin, above: margin}}, middle);
  });
}
