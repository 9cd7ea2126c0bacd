import {formatDate} from "../../../../core/format.js";

export type PeriodName = "day" | "week" | "month" | "quarter" | "year";

/** A calendar unit. Periods are numbered consecutively, so that they are evenly spaced on an axis. */
export interface Period {
  numberOf(iso: string): number;
  /** The period's first day. */
  start(number: number): string;
  name(number: number): string;
  /** The allowed tick intervals, in periods. */
  steps: number[];
}

const dayLength = 86_400_000;

/** `shift` aligns periods to a weekday: day 0 of the epoch is a Thursday, so 3 starts weeks on Monday. */
function ofDays(days: number, shift: number, prefix: string, steps: number[]): Period {
  const start = (number: number): string => new Date((number * days - shift) * dayLength).toISOString().slice(0, 10);
  return {
    numberOf: (iso) => Math.floor((Date.parse(iso) / dayLength + shift) / days),
    start,
    name: (number) => prefix + formatDate(start(number)),
    steps
  };
}

function ofMonths(months: number, name: (start: string, number: number) => string, steps: number[]): Period {
  const start = (number: number): string =>
    `${String(Math.floor((number * months) / 12)).padStart(4, "0")}-${String(((number * months) % 12) + 1).padStart(2, "0")}-01`;
  return {
    numberOf: (iso) => Math.floor((Number(iso.slice(0, 4)) * 12 + Number(iso.slice(5, 7)) - 1) / months),
    start,
    name: (number) => name(start(number), number),
    steps
  };
}

/** Ordered from longest to shortest. */
export const periods: Record<PeriodName, Period> = {
  year: ofMonths(12, (start) => start.slice(0, 4), [1, 2, 5, 10, 20, 50, 100]),
  quarter: ofMonths(3, (start, number) => `Q${(number % 4) + 1} ${start.slice(0, 4)}`, [1, 2, 4, 8, 20, 40, 200]),
  month: ofMonths(1, (start) => formatDate(start, "month"), [1, 2, 3, 6, 12, 24, 60, 120, 600]),
  week: ofDays(7, 3, "the week of ", [1, 2, 4]),
  day: ofDays(1, 0, "", [1, 2, 7, 14])
};

export const periodNames = Object.keys(periods) as PeriodName[];

/**
 * Infers the calendar unit of a column of dates. The dates can be ambiguous (January 1 may start a year, quarter or
 * month), so the query's `date_trunc` and the column's name are used as hints.
 */
export function periodOf(days: string[], column: string, sql = ""): PeriodName {
  const possible = periodNames.filter((name) =>
    days.every((day) => periods[name].start(periods[name].numberOf(day)) === day)
  );
  const truncations = [
    ...sql.toLowerCase().matchAll(/date_?trunc\s*\(\s*'(\w+)'(?:[^()]|\([^()]*\))*\)(?:::\w+)?(?:\s+as\s+"?(\w+))?/g)
  ];
  const hints = [
    truncations.find(([, , alias]) => alias === column.toLowerCase())?.[1],
    ...column
      .toLowerCase()
      .split(/[^a-z]+/)
      .map((word) => (word === "date" && days.length < 2 ? "day" : word)),
    ...truncations.map(([, unit]) => unit)
  ];
  return possible.find((name) => name === hints.find((hint) => possible.includes(hint as PeriodName))) ?? possible[0]!;
}

/** At most `count` ticks from `first` to `last`. Long ranges of days are labelled by month, and of months by year. */
export function periodTicks(name: PeriodName, first: number, last: number, count: number): [number, string][] {
  const period = periods[name];
  const step = period.steps.find((spans) => (last - first + 1) / spans <= count);
  if (!step && (name === "day" || name === "week")) {
    const [from, to] = [first, last].map((number) => periods.month.numberOf(period.start(number)));
    const daysIn = name === "week" ? 7 : 1;
    const placeOf = (day: string): number =>
      first + (Date.parse(day) - Date.parse(period.start(first))) / dayLength / daysIn;
    return periodTicks("month", from!, to!, count).map(([month, text]) => [placeOf(periods.month.start(month)), text]);
  }
  const spans = step ?? Math.ceil((last - first + 1) / count);
  const isYearly = (name === "month" && spans >= 12) || (name === "quarter" && spans >= 4);
  const ticks = Array.from({length: last - first + 1}, (_, i) => first + i).filter((number) => number % spans === 0);
  const textOf = (number: number, index: number): string => {
    const start = period.start(number);
    if (name !== "day" && name !== "week") return isYearly ? start.slice(0, 4) : period.name(number);
    const opensYear = index === 0 || period.start(ticks[index - 1]!).slice(0, 4) !== start.slice(0, 4);
    return opensYear ? formatDate(start) : formatDate(start).replace(/, \d+$/, "");
  };
  return ticks.map((number, index) => [number, textOf(number, index)]);
}
