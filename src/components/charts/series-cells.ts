import {group, sum} from "d3-array";
import {byCategory, findColumn, placeholders} from "../../../core/columns.js";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {isKnown, requireColumns, requireOneRowEach} from "../context/columns.js";
import {toGroups, type Group, type GroupOptions, type Groups} from "../findings/groups.js";
import {nameOf} from "./table.js";
import type {PageContext} from "../context/page-context.js";
import {mostColors} from "./plotly/series-colors.js";

export type Cell = Group & {label: string; series: string};

export interface SeriesCells extends Omit<Groups, "groups"> {
  cells: Cell[];
  /** The names of the series in order, each with the CSS class of its colour. */
  colours: Map<string, string>;
}

/** A cell for each label and series, under the rules of every ranking. An unknown series stays, so that totals hold. */
export function seriesCells(
  page: PageContext,
  rows: Row[],
  options: GroupOptions & {series: string},
  basis: Basis
): SeriesCells {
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
  const cells = groups.map((cell) => ({...cell, label: String(cell.row[label]), series: seriesOf(cell.row)}));

  const column = findColumn(page.facts.columns, series);
  const sizes = new Map(
    [...group(cells, (cell) => cell.series)].map(([name, own]) => [name, sum(own, (cell) => cell.count ?? cell.value)])
  );
  const known = [...sizes.keys()].filter((name) => !placeholders.includes(name));
  known.sort(column?.order ? byCategory(column) : (a, b) => sizes.get(b)! - sizes.get(a)!);
  const names = [...known, ...placeholders.filter((name) => sizes.has(name))];
  const colourOf = (index: number): string =>
    `series-${index < Math.min(known.length, mostColors) ? index + 1 : "other"}`;
  return {
    cells: cells.sort((a, b) => names.indexOf(a.series) - names.indexOf(b.series)),
    colours: new Map(names.map((name, index) => [name, colourOf(index)])),
    columns: [{name: label}, {name: series}, ...columns.slice(1)],
    notes: notes.map((note) => note.replace("whose pair", `whose ${label.replaceAll("_", " ")}`)),
    count
  };
}

/** A group a label, whose value is the sum of its cells, or the highest of them. */
export function labelTotals(
  page: PageContext,
  cells: Cell[],
  options: GroupOptions,
  basis: Basis,
  adds: boolean
): Group[] {
  const rows = [...group(cells, (cell) => cell.label)].map(([label, own]) => ({
    [options.label]: label,
    value: adds ? sum(own, (cell) => cell.value) : Math.max(...own.map((cell) => cell.value)),
    counted: sum(own, (cell) => cell.count)
  }));
  const count = cells.some((cell) => cell.count !== undefined) ? "counted" : null;
  const {label, format, order} = options;
  return toGroups(page, rows, {label, format, order, value: "value", count, minimum: 0}, basis).groups;
}
