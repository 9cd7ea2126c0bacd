import {min, pairs, rollup, sum} from "d3-array";
import type {LayoutAxis} from "plotly.js";
import {byCategory, findColumn} from "../../../../core/columns.js";
import {counted} from "../../../../core/format.js";
import type {Row, Value} from "../../../../core/rows.js";
import type {Canvas} from "../drawing.js";
import {textWidth, truncate} from "../text-size.js";
import type {Basis} from "../../context/basis.js";
import {numberIn} from "../../context/columns.js";
import {nameOf} from "../../context/labels.js";
import type {PageContext} from "../../context/page-context.js";
import {periodNames, periodOf, periods, periodTicks, type PeriodName} from "./periods.js";
import {numberTicks, plainText} from "./plot.js";
import type {SeriesOptions} from "./series-options.js";

/** The x axis of a line or column chart. It maps each value to a numeric position. */
export interface XAxis {
  kind: "time" | "number" | "category";
  /** The word for one position, as used in notes: "month", "point". */
  noun: string;
  /** Whether the axis shows `posted_date`. */
  isPostingDate: boolean;
  place(value: Value | undefined): number;
  name(place: number): string;
  /** Whether the data's date range, or the date filter, covers only part of this period. */
  isPartial(place: number): boolean;
  /** The widest gap between positions that a line may bridge. */
  longestStep: number;
  ticks(places: number[], canvas: Canvas): Partial<LayoutAxis>;
}

const timeless = {isPostingDate: false, isPartial: () => false, longestStep: Infinity};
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

/** Pads "2024" or "2024-03" to the ISO date of its first day. */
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
    // Dates may start unrecognised periods, such as weeks from Sunday, so scale by the smallest gap.
    longestStep: noun === "day" ? 1.5 * (min(pairs(numbers, (a, b) => b - a)) ?? 1) : 1,
    ticks(places, {width}) {
      const [first, last] = [Math.min(...places), Math.max(...places)];
      const ticks = periodTicks(noun, first, last, Math.max(2.5, (width - 70) / (noun === "year" ? 48 : 72)));
      const padding = Math.max(0.6, (last - first) / 100);
      return {
        tickvals: ticks.map(([at]) => at),
        ticktext: ticks.map(([, text]) => text),
        range: [first - padding, last + padding]
      };
    }
  };
}

function numberAxis(page: PageContext, {unit, xFormat}: SeriesOptions): XAxis {
  return {
    ...timeless,
    kind: "number",
    noun: "point",
    place: Number,
    name: (place) => (unit ? counted(place, unit) : page.format(place, xFormat)),
    ticks(places, {narrow}) {
      const isCount = unit || places.every(Number.isInteger);
      return numberTicks(page, places, xFormat ?? (isCount ? "count" : undefined), narrow ? 4 : 8);
    }
  };
}

/** Categories follow the column's declared order, else the query's `order by`, else descending value. */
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
    ...timeless,
    kind: "category",
    noun: "group",
    place: (value) => keys.indexOf(String(value)),
    name,
    ticks(places, {width}) {
      const [first, last] = [Math.min(...places), Math.max(...places)];
      const slot = (width - 90) / (last - first + 1);
      const fitsFlat = places.every((place) => textWidth(name(place)) < slot - 4);
      const tickvals = [...new Set(places)].filter((place) => place % Math.ceil(16 / slot) === 0);
      const ticktext = tickvals.map((place) => plainText(fitsFlat ? name(place) : truncate(name(place), 110)));
      return {tickvals, ticktext, tickangle: fitsFlat ? 0 : -45, range: [first - 0.6, last + 0.6]};
    }
  };
}
