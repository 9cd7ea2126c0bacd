import {group, sum} from "d3-array";
import {placeholders} from "../../../../core/columns.js";
import type {Row} from "../../../../core/rows.js";
import type {Basis} from "../../context/basis.js";
import {countColumn, requireColumns} from "../../context/columns.js";
import {headingOf, nameOf, type TableColumn} from "../../context/labels.js";
import {toGroups, type Group} from "../../findings/groups.js";
import type {PageContext} from "../../context/page-context.js";
import {assignColors} from "./series-colors.js";
import type {SeriesOptions} from "./series-options.js";
import {xAxisOf, type XAxis} from "./x-axis.js";

export type Point = Group & {x: number; partial: boolean};

export interface Series {
  name: string;
  /** A CSS variable. */
  color: string;
  /** False for Unknown and "All others". */
  isNamed: boolean;
  points: Point[];
}

export interface SeriesData {
  axis: XAxis;
  series: Series[];
  /** Whether the data is split into series, even if a filter leaves only one. */
  isSplit: boolean;
  /** Whether the series can be summed at each x. */
  addsUp: boolean;
  rows: Row[];
  columns: TableColumn[];
  count: number | undefined;
  notes: string[];
}

/** Names of computed columns. The trailing space avoids a clash with the query's columns. */
const [pointColumn, seriesColumn] = ["point ", "series "];

/**
 * Series can be summed if they are counts, unless a posting can be in several (skills) or the aggregate is not
 * additive.
 */
function addsUp({series, layout, format, y}: SeriesOptions, {source}: Basis): boolean {
  if (layout === "stacked" || layout === "shares") return true;
  const sql = source?.sql ?? "";
  const unsummable = [
    ...sql.matchAll(/\b(?:count\s*\(\s*distinct|(?:avg|median|min|max)\s*\()[^)]*\)\s+as\s+"?(\w+)/gi)
  ];
  const overlaps = /\b(job_skills|required_skills)\b/i.test(sql) || unsummable.some(([, name]) => name === y);
  return series !== undefined && format === "count" && !overlaps;
}

/** Groups rows into series of points along the x axis. Returns null if there is nothing to draw. */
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
  const groupOptions = {...options, label, value, order: "given" as const, details, ...listed};
  const {groups, count, columns, notes} = toGroups(page, long, groupOptions, basis);
  if (groups.length === 0) return null;
  // Rebuild the axis without the omitted categories, so that they leave no gaps.
  const isDrawn = (row: Row): boolean => groups.some(({key}) => key === String(row[x]));
  if (axis.kind === "category") axis = xAxisOf(page, placed.filter(isDrawn), options, basis);
  const isSplit = isList || series !== undefined;
  const points = groups.map((point): Point => {
    const place = axis.place(point.row[x]);
    const own = point.tip.replace(/^the week/, "The week");
    const tip = isSplit ? `${point.row[seriesColumn]}\n${own}` : own;
    return {...point, tip, x: place, partial: axis.isPartial(place)};
  });

  const adds = isSplit && addsUp(options, basis);
  const all = [...group(points, ({row}) => String(row[seriesColumn]))].map(([name, own]) => ({name, points: own}));
  const {shown, note} = assignColors(page, all, options, adds);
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
    // Several y columns describe the same postings, so count each x once.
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
