import {mean, rollup, sum} from "d3-array";

export const fewestForTrend = 6;

export interface Trend {
  /** How many values each end has: a third of them. */
  span: number;
  from: number;
  to: number;
}

/** The means of the first and last thirds, where a Mann-Kendall test at 5% agrees that the values rise or fall. */
export function trendOf(values: readonly number[]): Trend | undefined {
  const count = values.length;
  if (count < fewestForTrend) return undefined;
  const score = sum(values, (value, i) => sum(values.slice(i + 1), (later) => Math.sign(later - value)));
  const spread = (size: number): number => (size * (size - 1) * (2 * size + 5)) / 18;
  const ties = rollup(
    values,
    (same) => same.length,
    (value) => value
  ).values();
  const span = Math.floor(count / 3);
  const [from, to] = [mean(values.slice(0, span))!, mean(values.slice(-span))!];
  const isClear = Math.abs(score) - 1 > 1.96 * Math.sqrt(spread(count) - sum(ties, spread));
  return isClear && Math.sign(to - from) === Math.sign(score) ? {span, from, to} : undefined;
}
