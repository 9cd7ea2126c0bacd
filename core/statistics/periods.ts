import type {Filters} from "../filters.js";
import {formatMonths} from "../format.js";
import type {SiteFacts} from "../site-facts.js";
import {literal} from "../sql-text.js";

/** The two periods that every test of change compares: equal runs of whole months, side by side. */
export interface Periods {
  /** The first month, counted from year 0. */
  start: number;
  /** The months in each. */
  length: number;
  /** The months in one step of a sparkline. */
  step: number;
}

/** Days that a month may lack at either end, for a weekend or a holiday, and still be whole. */
const slack = 3;

function monthOf(iso: string, daysLater: number): number {
  const date = new Date(Date.parse(iso) + daysLater * 86_400_000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function firstDayOf(month: number): string {
  return new Date(Date.UTC(Math.floor(month / 12), month % 12)).toISOString().slice(0, 10);
}

/** The latest year and the one before, or else up to six months each, within the dates chosen. Null where there can be no trend. */
export function periodsOf({givesTrend, busyDates}: SiteFacts, {from, to}: Filters = {}): Periods | null {
  if (!givesTrend || !busyDates) return null;
  const first = from && from > busyDates[0] ? from : busyDates[0];
  const last = to && to < busyDates[1] ? to : busyDates[1];
  const end = monthOf(last, slack + 1);
  const months = end - (monthOf(first, -slack - 1) + 1);
  const length = months >= 24 ? 12 : Math.min(6, Math.floor(months / 2));
  return length >= 1 ? {start: end - 2 * length, length, step: length > 6 ? 2 : 1} : null;
}

/** Each period as "Jan–Jun 2023". */
export function periodNames({start, length}: Periods): [earlier: string, later: string] {
  const nameFrom = (month: number): string => formatMonths(firstDayOf(month), firstDayOf(month + length - 1));
  return [nameFrom(start), nameFrom(start + length)];
}

/** The start of the earlier period, the start of the later, and the day after it. */
function periodBounds({start, length}: Periods): [string, string, string] {
  return [firstDayOf(start), firstDayOf(start + length), firstDayOf(start + 2 * length)];
}

/** The `periods` argument of `period_changes(…)`. With none, no posting lies within them. */
export function periodsSql(periods: Periods | null): string {
  return `${literal(periods ? periodBounds(periods) : [null, null, null])}::date[]`;
}

/** SQL that holds for the postings of either period. */
export function withinPeriodsSql(periods: Periods): string {
  const [from, , to] = periodBounds(periods);
  return `posted_date >= date '${from}' and posted_date < date '${to}'`;
}
