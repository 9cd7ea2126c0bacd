import {sum} from "d3-array";
import {isClearlyAbove} from "../../../core/statistics/leaders.js";

/** A period's figure with its standard error. */
export type Reading = {period: string; value: number; error: number};

export interface Drift {
  earlier: {periods: string[]; value: number};
  later: {periods: string[]; value: number};
  /** The 95% margin of their difference. */
  margin: number;
  isReal: boolean;
}

/**
 * Compares the first third of a series with the last, each period weighed by its precision, so that no end point decides.
 * Where periods jump about more than their errors allow, the margin grows to match. Null for fewer than three periods.
 */
export function driftOf(readings: readonly Reading[]): Drift | null {
  if (readings.length < 3) return null;
  const third = Math.max(readings.length > 3 ? 2 : 1, Math.round(readings.length / 3));
  const bends = readings.slice(1, -1).map(({value, error}, index) => {
    const [before, after] = [readings[index]!, readings[index + 2]!];
    return (before.value - 2 * value + after.value) ** 2 / (before.error ** 2 + 4 * error ** 2 + after.error ** 2);
  });
  // The median of a squared normal is 0.455. A median, so that one true step is not taken for noise.
  const jumpiness =
    bends.length < 4 ? 1 : Math.sqrt(Math.max(1, bends.sort((a, b) => a - b)[(bends.length - 1) >> 1]! / 0.455));
  const [earlier, later] = [readings.slice(0, third), readings.slice(-third)].map((part) => {
    const precision = sum(part, ({error}) => error ** -2);
    const reach = (1.96 * jumpiness) / Math.sqrt(precision);
    return {
      periods: part.map(({period}) => period),
      value: sum(part, ({value, error}) => value * error ** -2) / precision,
      margin: {below: reach, above: reach}
    };
  });
  return {
    earlier: earlier!,
    later: later!,
    margin: Math.hypot(earlier!.margin.above, later!.margin.above),
    isReal: isClearlyAbove(later!, earlier!) || isClearlyAbove(earlier!, later!)
  };
}
