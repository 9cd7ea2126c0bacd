import type {Filters} from "../../../core/filters.js";
import type {PageContext} from "../page-context.js";

/** Months counted from year 0, so that they lie evenly on an axis. */
export function monthNumber(iso: string): number {
  return Number(iso.slice(0, 4)) * 12 + Number(iso.slice(5, 7)) - 1;
}

export function monthStart(month: number): string {
  return new Date(Date.UTC(Math.floor(month / 12), month % 12)).toISOString().slice(0, 10);
}

/** Whether the data, or the dates chosen, begin after the month's first day or end before its last. */
export function isPartial(page: PageContext, month: number, filters: Filters): boolean {
  const {firstDate, lastDate} = page.facts;
  const lastDay = new Date(Date.parse(monthStart(month + 1)) - 1).toISOString().slice(0, 10);
  return (
    [firstDate, filters.from].some((day) => day && day > monthStart(month)) ||
    [lastDate, filters.to].some((day) => day && day < lastDay)
  );
}

/** About `count` months between two, at a step that divides the year or is whole years. */
export function monthTicks(first: number, last: number, count: number): number[] {
  const step = [1, 2, 3, 6, 12, 24, 60, 120].find((months) => (last - first + 1) / months <= count) ?? 600;
  return Array.from({length: last - first + 1}, (_, i) => first + i).filter((month) => month % step === 0);
}
