import {group, sum} from "d3-array";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {isKnown, requireColumns, requireOneRowEach} from "../context/columns.js";
import {nameOf} from "../context/labels.js";
import {toGroups, type Group, type GroupOptions, type Groups} from "../findings/groups.js";
import type {PageContext} from "../context/page-context.js";
import {maxColors} from "./plotly/series-colors.js";

export type BarSegment = Group & {label: string; series: string};

export interface BarSegments extends Omit<Groups, "groups"> {
  segments: BarSegment[];
  /** The names of the series in order, each with the CSS class of its colour. */
  colours: Map<string, string>;
}

/** One segment per label and series, filtered by `toGroups`. The Unknown series is kept, so that totals are right. */
export function barSegments(
  page: PageContext,
  rows: Row[],
  options: GroupOptions & {series: string},
  basis: Basis
): BarSegments {
  const {label, series} = options;
  requireColumns(rows, label, series);
  const seriesOf = (row: Row): string => nameOf(series, row[series] ?? "Unknown");
  const isNamed = (row: Row): boolean => isKnown(row[label]);
  const pairs = rows.map((row) => ({
    ...row,
    pair: isNamed(row) ? `${nameOf(label, row[label])}: ${seriesOf(row)}` : null
  }));
  requireOneRowEach(pairs, "pair", `which here is ${label} and ${series}`);
  const {groups, columns, notes, count} = toGroups(page, pairs, {...options, label: "pair", order: "given"}, basis);
  const segments = groups.map((segment) => ({
    ...segment,
    label: String(segment.row[label]),
    series: seriesOf(segment.row)
  }));

  const column = findColumn(page.facts.columns, series);
  const sizes = new Map(
    [...group(segments, (segment) => segment.series)].map(([name, own]) => [
      name,
      sum(own, (segment) => segment.count ?? segment.value)
    ])
  );
  const known = [...sizes.keys()].filter((name) => !placeholders.includes(name));
  known.sort(column?.order ? byCategory(column) : (a, b) => sizes.get(b)! - sizes.get(a)!);
  const names = [...known, ...placeholders.filter((name) => sizes.has(name))];
  const colourOf = (index: number): string =>
    `series-${index < Math.min(known.length, maxColors) ? index + 1 : "other"}`;
  return {
    segments: segments.sort((a, b) => names.indexOf(a.series) - names.indexOf(b.series)),
    colours: new Map(names.map((name, index) => [name, colourOf(index)])),
    columns: [{name: label}, {name: series}, ...columns.slice(1)],
    notes: notes.map((note) => note.replace("whose pair", `whose ${label.replaceAll("_", " ")}`)),
    count
  };
}

/** One group per label. Its value is the sum of its segments if `adds`, and otherwise their maximum. */
export function labelTotals(
  page: PageContext,
  segments: BarSegment[],
  options: GroupOptions,
  basis: Basis,
  adds: boolean
): Group[] {
  const rows = [...group(segments, (segment) => segment.label)].map(([label, own]) => ({
    [options.label]: label,
    value: adds ? sum(own, (segment) => segment.value) : Math.max(...own.map((segment) => segment.value)),
    counted: sum(own, (segment) => segment.count)
  }));
  const count = segments.some((segment) => segment.count !== undefined) ? "counted" : null;
  const {label, format, order} = options;
  return toGroups(page, rows, {label, format, order, value: "value", count, minimum: 0}, basis).groups;
}
