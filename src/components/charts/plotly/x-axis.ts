import {min, pairs, rollup, sum} from "d3-array";
import type {LayoutAxis} from "plotly.js";
import {byCategory, findColumn} from "../../../../core/columns.js";
import {counted} from "../../../../core/format.js";
import type {Row, Value} from "../../../../core/rows.js";
import type {Canvas} from "../drawing.js";
import {textWidth, truncate} from "../text-size.js";
import type {Basis} from "../../context/basis.js";
import {numberIn} from "../../context/columns.js";
import {nameOf} from "../table.js";
import type {PageContext} from "../../context/page-context.js";
import {periodNames, periodOf, periods, periodTicks, type PeriodName} from "./periods.js";
import {numberTicks, plainText} from "./plot.js";
import type {SeriesOptions} from "./series-options.js";

/** What lies along the foot of a line or of columns. Each value has a place on it, which is a number. */
export interface XAxis {
  kind: "time" | "number" | "category";
  /** What one place is: "month", "point". */
  noun: string;
  /** Its dates are those on which the postings were posted. */
  isPostingDate: boolean;
  place(value: Value | undefined): number;
  name(place: number): string;
  /** The data, or the dates chosen, begin after its first day or end before its last. */
  isPartial(place: number): boolean;
  /** A line is broken between places that are further apart. */
  longestStep: number;
  ticks(places: number[], canvas: Canvas): Partial<LayoutAxis>;
}

const isoDay = /^\d{4}-\d\d(-\d\d)?$/;

export function xAxisOf(page: PageContext, rows: readonly Row[], options: SeriesOptions, basis: Basis): XAxis {
  const values = [...new Set(rows.map((row) => row[options.x]))];
  if (options.period && !periodNames.includes(options.period))
    throw new Error(`There is no period "${options.period}". There are: ${periodNames.join(", ")}.`);
  if (values.every((value) => typeof value === "string" && isoDay.test(value))) {
    const days = values.map(dayOf);
    return timeAxis(page, options.period ?? periodOf(days, options.x, basis.source?.sql), days, options, basis);
  }
  if (!values.every((value) => typeof value === "number")) return categoryAxis(page, rows, options, basis);
  const couldBeYears = values.every((value) => Number.isInteger(value) && value >= 1900 && value <= 2100);
  const saysYear = /year|yr|^fy/i.test(options.x) || /year\s*\(|'year'|year from/i.test(basis.source?.sql ?? "");
  return couldBeYears && (options.period === "year" || (saysYear && !options.unit && !options.xFormat))
    ? timeAxis(page, "year", values.map(dayOf), options, basis)
    : numberAxis(page, options);
}

/** A year or a month stands for its first day. */
function dayOf(value: Value | undefined): string {
  return `${value}-01-01`.slice(0, 10);
}

function timeAxis(page: PageContext, noun: PeriodName, days: string[], {fixed}: SeriesOptions, basis: Basis): XAxis {
  const period = periods[noun];
  const isPostingDate = basis.source ? /\bposted_date\b/i.test(basis.source.sql) : !fixed;
  const numbers = days.map(period.numberOf).sort((a, b) => a - b);
  function isPartial(place: number): boolean {
    const lastDay = new Date(Date.parse(period.start(place + 1)) - 1).toISOString().slice(0, 10);
    return (
      [page.facts.firstDate, basis.filters.from].some((day) => day && day > period.start(place)) ||
      [page.facts.lastDate, basis.filters.to].some((day) => day && day < lastDay)
    );
  }
  return {
    kind: "time",
    noun,
    isPostingDate,
    place: (value) => period.numberOf(dayOf(value)),
    name: (place) => period.name(place) + (isPostingDate && isPartial(place) ? " (partial)" : ""),
    isPartial: (place) => isPostingDate && isPartial(place),
    // Days may stand for spans that have no name here, such as weeks from Sunday.
    longestStep: noun === "day" ? 1.5 * (min(pairs(numbers, (a, b) => b - a)) ?? 1) : 1,
    ticks(places, {width}) {
      const [first, last] = [Math.min(...places), Math.max(...places)];
      const ticks = periodTicks(noun, first, last, Math.max(2.5, (width - 70) / (noun === "year" ? 48 : 72)));
      const air = Math.max(0.6, (last - first) / 100);
      return {
        tickvals: ticks.map(([at]) => at),
        ticktext: ticks.map(([, text]) => text),
        range: [first - air, last + air]
      };
    }
  };
}

function numberAxis(page: PageContext, {unit, xFormat}: SeriesOptions): XAxis {
  return {
    kind: "number",
    noun: "point",
    isPostingDate: false,
    place: Number,
    name: (place) => (unit ? counted(place, unit) : page.format(place, xFormat)),
    isPartial: () => false,
    longestStep: Infinity,
    ticks: (places, {narrow}) =>
      numberTicks(
        page,
        places,
        xFormat ?? (unit || places.every(Number.isInteger) ? "count" : undefined),
        narrow ? 4 : 8
      )
  };
}

/** In the column's own order, else the query's, else the highest first. */
function categoryAxis(page: PageContext, rows: readonly Row[], {x, y}: SeriesOptions, {source}: Basis): XAxis {
  const totals = rollup(
    rows,
    (some) => sum(some, (row) => numberIn(row, [y].flat()[0])),
    (row) => String(row[x])
  );
  const keys = [...totals.keys()];
  const column = findColumn(page.facts.columns, x);
  const isSorted = !source || /\border\s+by\b/i.test(source.sql);
  if (column?.order) keys.sort(byCategory(column));
  else if (!isSorted) keys.sort((a, b) => totals.get(b)! - totals.get(a)! || a.localeCompare(b, "en"));
  const name = (place: number): string => nameOf(x, keys[place]);
  return {
    kind: "category",
    noun: "group",
    isPostingDate: false,
    place: (value) => keys.indexOf(String(value)),
    name,
    isPartial: () => false,
    longestStep: Infinity,
    ticks(places, {width}) {
      const [first, last] = [Math.min(...places), Math.max(...places)];
      const slot = (width - 90) / (last - first + 1);
      const isLevel = places.every((place) => textWidth(name(place)) < slot - 4);
      const tickvals = [...new Set(places)].filter((place) => place % Math.ceil(16 / slot) === 0);
      const ticktext = tickvals.map((place) => plainText(isLevel ? name(place) : truncate(name(place), 110)));
      return {tickvals, ticktext, tickangle: isLevel ? 0 : -45, range: [first - 0.6, last + 0.6]};
    }
  };
}
