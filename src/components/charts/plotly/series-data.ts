import {group, sum} from "d3-array";
import {placeholders} from "../../../../core/columns.js";
import type {Row} from "../../../../core/rows.js";
import type {Basis} from "../../context/basis.js";
import {countColumn, requireColumns} from "../../context/columns.js";
import {toGroups, type Group} from "../../findings/groups.js";
import {headingOf, nameOf, type TableColumn} from "../table.js";
import type {PageContext} from "../../context/page-context.js";
import {colored} from "./series-colors.js";
import type {SeriesOptions} from "./series-options.js";
import {xAxisOf, type XAxis} from "./x-axis.js";

export type Point = Group & {x: number; partial: boolean};

export interface Series {
  name: string;
  /** A CSS variable. */
  color: string;
  /** False for Unknown, and for the smaller series taken together. */
  isNamed: boolean;
  points: Point[];
}

export interface SeriesData {
  axis: XAxis;
  series: Series[];
  /** Whether the chart has series at all: a filter may leave only one of them. */
  isSplit: boolean;
  /** Whether the series' values at one place may be added. */
  addsUp: boolean;
  rows: Row[];
  columns: TableColumn[];
  count: number | undefined;
  notes: string[];
}

/** Columns that the rows get here. No column of a query is likely to be called so. */
const [pointColumn, seriesColumn] = ["point ", "series "];

/** Counts add up, unless a posting may be in several series, or the query counts something else than rows. */
function addsUp({series, layout, format, y}: SeriesOptions, {source}: Basis): boolean {
  if (layout === "stacked" || layout === "shares") return true;
  const sql = source?.sql ?? "";
  const unsummable = [
    ...sql.matchAll(/\b(?:count\s*\(\s*distinct|(?:avg|median|min|max)\s*\()[^)]*\)\s+as\s+"?(\w+)/gi)
  ];
  const overlaps = /\b(job_skills|required_skills)\b/i.test(sql) || unsummable.some(([, name]) => name === y);
  return series !== undefined && format === "count" && !overlaps;
}

/** The rows as points along an axis, by series. Null where there is nothing to draw. */
export function seriesData(page: PageContext, given: Row[], options: SeriesOptions, basis: Basis): SeriesData | null {
  const {x, series} = options;
  const ys = [options.y].flat();
  requireColumns(given, x, series, ...ys);
  if (series && ys.length > 1) throw new Error("Give either a series or a list of y columns, not both.");
  const placed = given.filter((row) => row[x] !== null);
  if (placed.length === 0) return null;
  let axis = xAxisOf(page, placed, options, basis);
  const isList = ys.length > 1;
  const value = isList ? "value " : ys[0]!;
  const long = placed
    .flatMap((row) =>
      ys.map((y): Row => ({
        ...row,
        [value]: row[y] ?? null,
        [pointColumn]: axis.name(axis.place(row[x])),
        [seriesColumn]: series ? nameOf(series, row[series] ?? placeholders[0]) : headingOf(page, y)
      }))
    )
    .sort((a, b) => axis.place(a[x]) - axis.place(b[x]));
  if (!options.diagonal) refuseRepeats(long, axis, options);

  const details = [...(options.band ?? []).map((name) => ({name, format: options.format})), ...(options.details ?? [])];
  const label = axis.kind === "category" ? x : pointColumn;
  const listed = isList && {interval: [] as [], count: options.count ?? countColumn(given, basis.pay) ?? null};
  const {groups, count, columns, notes} = toGroups(
    page,
    long,
    {...options, label, value, order: "given", details, ...listed},
    basis
  );
  if (groups.length === 0) return null;
  // A category that was left out must leave no hole.
  if (axis.kind === "category")
    axis = xAxisOf(
      page,
      placed.filter((row) => groups.some(({key}) => key === String(row[x]))),
      options,
      basis
    );
  const isSplit = isList || series !== undefined;
  const points = groups.map((point): Point => {
    const place = axis.place(point.row[x]);
    const own = point.tip.replace(/^the week/, "The week");
    const tip = isSplit ? `${point.row[seriesColumn]}\n${own}` : own;
    return {
      ...point,
      tip,
      x: place,
      partial: axis.isPartial(place)
    };
  });

  const adds = isSplit && addsUp(options, basis);
  const all = [...group(points, ({row}) => String(row[seriesColumn]))].map(([name, own]) => ({name, points: own}));
  const {shown, note} = colored(page, all, options, adds);
  const first = {name: axis.kind === "time" ? pointColumn : x, heading: options.xLabel ?? headingOf(page, x)};
  return {
    axis,
    series: shown,
    isSplit,
    addsUp: adds,
    rows: points.map((point) => point.row),
    columns: [
      axis.kind === "number" ? {...first, format: options.xFormat} : first,
      ...(isSplit ? [{name: seriesColumn, heading: series ? headingOf(page, series) : "Series"}] : []),
      ...columns.slice(1)
    ],
    // Each of a list's columns is about the same postings.
    count:
      isList && count !== undefined
        ? sum(group(points, (point) => point.x).values(), ([point]) => point!.count)
        : count,
    notes: [...notes.map((text) => text.replace("group", isSplit ? "point" : axis.noun)), ...note]
  };
}

function refuseRepeats(rows: Row[], axis: XAxis, {x, y, series}: SeriesOptions): void {
  const repeats = [...group(rows, (row) => `${axis.place(row[x])} ${row[seriesColumn]}`).values()].find(
    (same) => same.length > 1
  );
  if (!repeats) return;
  const [first, second] = repeats as [Row, Row];
  const isCandidate = (name: string): boolean => ![x, y].flat().includes(name) && typeof first[name] === "string";
  const varying = Object.keys(first).find((name) => isCandidate(name) && first[name] !== second[name]);
  const remedy = series
    ? `Group them by ${x} and ${series} alone.`
    : `Group them by ${x} alone, or name a series${varying ? `: {series: "${varying}"}` : ""}.`;
  throw new Error(`The rows repeat a label: ${repeats.length} are at ${first[pointColumn]}. ${remedy}`);
}
