import {formatMonths} from "../../../../core/format.js";
import type {PageContext} from "../../context/page-context.js";

/** Two runs of whole months, equally long and side by side. Months are counted from year 0. */
export interface Periods {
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

export function firstDayOf(month: number): string {
  return new Date(Date.UTC(Math.floor(month / 12), month % 12)).toISOString().slice(0, 10);
}

/** The latest year and the one before, or else up to six months each, within the dates chosen. Null where there can be no trend. */
export function periodsOf(page: PageContext): Periods | null {
  const {givesTrend, busyDates} = page.facts;
  if (!givesTrend || !busyDates) return null;
  const {from, to} = page.filters();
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
