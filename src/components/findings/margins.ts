import {isMoney, type FormatName} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {countMargin, marginOf, medianMargin, shareMargin, type Margin} from "../../../core/statistics/margins.js";
import type {Basis} from "../context/basis.js";
import {numberIn} from "../context/columns.js";
import type {Group} from "./groups.js";

/** Each group's margin: from its interval, or else, for the rows of a query, from its count. */
export function marginsOf(
  groups: readonly Group[],
  format: FormatName | undefined,
  counter: string | undefined,
  basis: Basis
): (Margin | undefined)[] {
  const totals = groups.map(({row, value}) => (numberIn(row, counter) ?? NaN) / value).filter(Number.isFinite);
  const sharesOneTotal = totals.length > 1 && totals.every((total) => Math.abs(total / totals[0]! - 1) < 1e-6);
  return groups.map(({value, interval, row}) => {
    const count = numberIn(row, counter);
    const given = interval && marginOf(value, interval);
    const [p25, p75] = [numberIn(row, "p25"), numberIn(row, "p75")];
    if (isMoney(format)) return medianMargin(value, {quotes: basis.source && count, given, p25, p75});
    if (given || !basis.source || !count || count < 0) return given;
    if (format === "percent" && value >= 0 && value <= 1)
      return shareMargin(value, sharesOneTotal ? totals[0]! : (numberIn(row, "total") ?? count));
    return format === "count" || format === "ratio" ? countMargin(value, count) : undefined;
  });
}
