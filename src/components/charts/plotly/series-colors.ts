import {group, sum} from "d3-array";
import {byCategory, findColumn, placeholders} from "../../../../core/columns.js";
import {counted} from "../../../../core/format.js";
import type {PageContext} from "../../context/page-context.js";
import type {Point, Series} from "./series-data.js";
import type {SeriesOptions} from "./series-options.js";

export const maxColors = 7;

/**
 * Gives the largest series a colour each. The rest are summed into "All others" if `adds`, and otherwise appear only in
 * the table.
 */
export function assignColors(
  page: PageContext,
  all: Pick<Series, "name" | "points">[],
  options: SeriesOptions,
  adds: boolean
): {shown: Series[]; note: string[]} {
  const size = ({points}: Pick<Series, "points">): number =>
    sum(points, (point) => point.count ?? Math.abs(point.value));
  const known = all.filter(({name}) => !placeholders.includes(name));
  if (options.series) known.sort((a, b) => size(b) - size(a) || a.name.localeCompare(b.name, "en"));
  const named = known.slice(0, maxColors);
  const column = findColumn(page.facts.columns, options.series ?? "");
  if (column?.order) named.sort((a, b) => byCategory(column)(a.name, b.name));
  // Use the column's declared order where possible, so that filtering does not change a value's colour.
  const hasOwnColors =
    column?.order && column.order.length <= maxColors && named.every(({name}) => column.order!.includes(name));
  const shown = named.map((own, i): Series => ({
    ...own,
    color: `--series-${(hasOwnColors ? column.order!.indexOf(own.name) : i) + 1}`,
    isNamed: true
  }));
  const rest = all.filter((own) => !named.includes(own));
  if (rest.length === 0) return {shown, note: []};
  const grey = {color: "--series-other", isNamed: false};
  if (rest.length === 1) return {shown: [...shown, {...rest[0]!, ...grey}], note: []};
  const others = counted(rest.length, "other series", "other series");
  if (!adds) return {shown, note: [`The table has ${others}.`]};
  const points = totalsOf(page, rest, options).map((point) => ({...point, tip: `All others\n${point.tip}`}));
  return {
    shown: [...shown, {name: "All others", points, ...grey}],
    note: [`“All others” is ${others}, which the table lists.`]
  };
}

/** Sums the series at each x. Margins of error are added in quadrature. */
export function totalsOf(page: PageContext, series: Pick<Series, "points">[], {format}: SeriesOptions): Point[] {
  return pointsByX(series)
    .map((points): Point => {
      const [first, value] = [points[0]!, sum(points, (point) => point.value)];
      const error = (side: "below" | "above"): number =>
        Math.hypot(...points.map((point) => point.margin?.[side] ?? 0));
      const margin = first.margin && {below: error("below"), above: error("above")};
      const tip = `${first.name}\n${page.format(value, format)}`;
      return {...first, value, margin, interval: undefined, row: {}, tip};
    })
    .sort((a, b) => a.x - b.x);
}

export function pointsByX(series: Pick<Series, "points">[]): Point[][] {
  const points = series.flatMap((own) => own.points);
  return [...group(points, ({x}) => x).values()];
}
