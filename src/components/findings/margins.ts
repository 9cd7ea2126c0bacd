import {isMoney, type FormatName} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {numberIn} from "../context/columns.js";
import type {Group} from "./groups.js";

/** How far below and above a value its 95% interval reaches. */
export type Margin = {below: number; above: number};

/** An employer's postings pay alike, so an interval of pay that counts postings is too narrow by about this much. */
const repeatedPostings = 1.3;

/** The standard deviation of log pay, where a row does not give its quartiles. */
const usualSpread = 0.4;

const either = (error: number): Margin => ({below: 1.96 * error, above: 1.96 * error});

/** The margin of a median of pay that comes with no interval. */
export function medianMargin(median: number, quotes: number, spread = usualSpread): Margin {
  return either((repeatedPostings * 1.25 * spread * Math.abs(median)) / Math.sqrt(quotes));
}

/** Pay heaps on round figures, which can close a median's interval to a point. Its quartiles then give the margin. */
function payMargin(
  median: number,
  given: Margin | undefined,
  quotes: number | undefined,
  row: Row
): Margin | undefined {
  const [p25, p75] = [numberIn(row, "p25"), numberIn(row, "p75")];
  const spread = p25 && p75 ? Math.log(p75 / p25) / 1.349 : given ? 0 : usualSpread;
  const least = quotes ? medianMargin(median, quotes, spread) : undefined;
  if (!given) return least;
  const widened = (side: keyof Margin): number => Math.max(given[side] * repeatedPostings, least?.[side] ?? 0);
  return {below: widened("below"), above: widened("above")};
}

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
    const given = interval && {below: value - interval[0], above: interval[1] - value};
    if (isMoney(format)) return payMargin(value, given, basis.source && count, row);
    if (given || !basis.source || !count || count < 0) return given;
    if (format === "percent" && value >= 0 && value <= 1) {
      const total = sharesOneTotal ? totals[0]! : (numberIn(row, "total") ?? count);
      const share = (value * total + 2) / (total + 4);
      return either(Math.sqrt((share * (1 - share)) / (total + 4)));
    }
    return format === "count" || format === "ratio" ? either(Math.abs(value) / Math.sqrt(count)) : undefined;
  });
}
