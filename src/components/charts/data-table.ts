import {sum} from "d3-array";
import type {Row} from "../../../core/rows.js";
import {numberIn, requireColumns} from "../context/columns.js";
import type {FigureOptions} from "../context/figure-options.js";
import type {TableColumn} from "../context/labels.js";
import type {Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {figure} from "./figure.js";

export interface TableOptions extends FigureOptions {
  /** By default, every column of the rows. */
  columns?: TableColumn[];
  /** The column whose sum is the caption's count. */
  count?: string;
}

/** Shows rows as a table, with a chart's caption, notes and downloads. */
export function dataTable(page: PageContext, rows: Row[], options: TableOptions = {}): Markup {
  return figure(page, rows, options, {kind: "dataTable", title: "Table", pay: false}, () => {
    const columns = options.columns ?? Object.keys(rows[0] ?? {}).map((name) => ({name}));
    requireColumns(rows, options.count, ...columns.map(({name}) => name));
    if (rows.length === 0) return null;
    const count = options.count === undefined ? undefined : sum(rows, (row) => numberIn(row, options.count));
    return {finding: options.finding ?? "", drawing: null, rows, columns, count};
  });
}
