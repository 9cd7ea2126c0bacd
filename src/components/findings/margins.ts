import {isMoney, type FormatName} from "../../../core/format.js";
import {countMargin, marginOf, medianMargin, shareMargin, type Margin} from "../../../core/statistics/margins.js";
import type {Basis} from "../context/basis.js";
import {numberIn} from "../context/columns.js";
import type {Group} from "./groups.js";

/** The whole of which each group's count is its share, where that is the same for all. */
export function commonTotal(groups: readonly Pick<Group, "count" | "value">[]): number | undefined {
  const totals = groups.map(({count, value}) => (count ?? NaN) / value).filter(Number.isFinite);
  return totals.length > 1 && totals.every((total) => Math.abs(total / totals[0]! - 1) < 1e-6) ? totals[0] : undefined;
}

/** Each group's margin: from its interval, or else, for the rows of a query, from its count. */
export function marginsOf(
  groups: readonly Group[],
  format: FormatName | undefined,
  counter: string | undefined,
  basis: Basis
): (Margin | undefined)[] {
  const total = commonTotal(groups);
  return groups.map(({value, interval, row}) => {
    const count = numberIn(row, counter);
    const given = interval && marginOf(value, interval);
    const [p25, p75] = [numberIn(row, "p25"), numberIn(row, "p75")];
    if (isMoney(format)) return medianMargin(value, {quotes: basis.source && count, given, p25, p75});
    if (given || !basis.source || !count || count < 0) return given;
    if (format === "percent" && value >= 0 && value <= 1)
      return shareMargin(value, total ?? numberIn(row, "total") ?? count);
    return format === "count" || format === "ratio" ? countMargin(value, count) : undefined;
  });
}
