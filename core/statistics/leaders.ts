import {mean, sum} from "d3-array";
import type {FormatName} from "../format.js";
import type {Margin} from "../../src/components/findings/margins.js";

export interface Contender {
  value: number;
  margin?: Margin;
}

/** 2.25 standard errors, in margins of 1.96: two equal groups are told apart once in forty times. */
const clearLead = 1.15;

export function isClearlyAbove(upper: Contender, lower: Contender): boolean {
  return upper.value - lower.value > clearLead * Math.hypot(upper.margin?.below ?? 0, lower.margin?.above ?? 0);
}

/** The more values there are, the more standard errors the luckiest of them lies from the truth. */
export function luckOfTheBest(count: number): number {
  return Math.sqrt(2 * Math.log(count) + 3.8);
}

/**
 * Who leads: one group that is clearly above every other; else those that cannot be told from the highest and are
 * clearly above the average; else, where chance could have made the whole ranking, none. A group that is only uncertain,
 * and whose figure lies nearer the average than the top, does not share the lead. Changes must also be above zero.
 */
export function leadersOf<T extends Contender>(groups: readonly T[], format?: FormatName): T[] {
  const ranked = groups.toSorted((a, b) => b.value - a.value);
  const rivals = ranked.filter((group, rank) => rank === 0 || !isClearlyAbove(ranked[0]!, group));
  if (rivals.length <= 1) return rivals;
  const average = Math.max(
    mean(ranked, ({value}) => value)!,
    format === "change" ? 0 : -Infinity
  );
  const averageMargin = Math.sqrt(sum(ranked, ({margin}) => (margin?.above ?? 0) ** 2)) / ranked.length;
  const errorsAbove = ({value, margin}: T): number =>
    (1.96 * (value - average)) / Math.hypot(margin?.below ?? 0, averageMargin);
  if (!rivals.some((group) => errorsAbove(group) > luckOfTheBest(ranked.length))) return [];
  const high = rivals.filter((group) => errorsAbove(group) > 1.96);
  const unbroken = high.filter((group) => ranked.indexOf(group) === rivals.indexOf(group));
  if (high.length > 1) return unbroken.length > 1 ? unbroken : high;
  const closest = rivals.find((group) => group !== high[0] && group.value > (average + high[0]!.value) / 2);
  return rivals.filter((group) => group === high[0] || group === closest);
}

/** The lowest group, where it is clearly below every other. */
export function clearLast<T extends Contender>(groups: readonly T[]): T | undefined {
  const [last, ...others] = groups.toSorted((a, b) => a.value - b.value);
  return last && others.every((other) => isClearlyAbove(other, last)) ? last : undefined;
}

/** Whether the first of these ranked groups is further above the last than the luckiest pair of them might be. */
export function spansRealGap(ranked: readonly Contender[]): boolean {
  const [first, last] = [ranked[0]!, ranked.at(-1)!];
  const error = Math.hypot(first.margin?.below ?? 0, last.margin?.above ?? 0) / 1.96;
  return first.value - last.value > luckOfTheBest(ranked.length * (ranked.length - 1)) * error;
}
