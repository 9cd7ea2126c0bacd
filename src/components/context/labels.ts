/** How columns and their values are named for a reader. */
import {findColumn, levelName} from "../../../core/columns.js";
import {inWords, isMoney, type FormatName} from "../../../core/format.js";
import type {Row, Value} from "../../../core/rows.js";
import {stateName} from "../../../core/states.js";
import type {Content, Markup} from "../markup/markup.js";
import type {PageContext} from "./page-context.js";

export interface TableColumn {
  /** The column of the rows. */
  name: string;
  heading?: string;
  format?: FormatName;
  /** Shows values just as they are: no rounding, separators, names or links. */
  plain?: boolean;
  /** What a cell shows in place of its value. A download keeps a number's value. */
  content?(row: Row): Content;
  /** For a table that the reader sorts: what stands in the heading's place, and how the rows are sorted now. */
  control?(heading: string): Markup;
  sort?: "ascending" | "descending";
}

const headings: Partial<Record<string, string>> = {
  p10: "10th pct.",
  p25: "25th pct.",
  p75: "75th pct.",
  p90: "90th pct."
};

export function headingOf(page: PageContext, column: string): string {
  return headings[column] ?? findColumn(page.facts.columns, column)?.label ?? inWords(column);
}

/** A value of a column as a reader would say it. */
export function nameOf(column: string, value: Value | undefined): string {
  if (value === null || value === undefined) return "–";
  if (Array.isArray(value)) return value.map((item) => nameOf("", item)).join(", ");
  if (typeof value === "object") return JSON.stringify(value);
  if (column === "experience_level") return levelName(String(value));
  return column === "state" ? stateName(String(value)) : String(value);
}

/** Tables give exact figures where charts round them. */
export function exact(name: FormatName | undefined): FormatName | undefined {
  return isMoney(name) ? "exactMoney" : name;
}
