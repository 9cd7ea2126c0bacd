import stringWidth from "string-width";
import {toCsv} from "../core/csv.js";
import {counted} from "../core/format.js";
import type {Value} from "../core/rows.js";
import {printable} from "./printable.js";
import type {QueryResult} from "../data-loaders/database/run-query.js";

export type ResultFormat = "table" | "csv" | "json";

/** A longer cell is shown whole, but does not widen its column for every other row. */
const maxColumnWidth = 60;

export function formatResult({columns, rows}: QueryResult, format: ResultFormat): string {
  if (format === "json") return `${JSON.stringify(rows, null, 2)}\n`;
  if (format === "csv") return toCsv(rows, columns);
  const isNumeric = columns.map((name) => rows.some((row) => typeof row[name] === "number"));
  const cells = [columns, ...rows.map((row) => columns.map((name) => row[name] ?? null))].map((row) =>
    row.map(cellText)
  );
  const [header, ...lines] = alignColumns(cells, isNumeric);
  const rule = "─".repeat(lines.reduce((widest, line) => Math.max(widest, Math.min(line.length, 120)), header!.length));
  return `${[header, rule, ...lines, `(${counted(rows.length, "row")})`].join("\n")}\n`;
}

/** Columns on a terminal. Latin text skips `string-width`, whose pattern of emoji is slow to compile. */
export function textWidth(text: string): number {
  return /^[ -~\u00c0-\u024f£€×–’…←→]*$/.test(text) ? text.length : stringWidth(text);
}

/** Pads the cells of each row so that the columns line up on a terminal, and returns one line a row. */
export function alignColumns(rows: string[][], alignRight: boolean[]): string[] {
  const widths = alignRight.map((_, at) => rows.reduce((widest, row) => Math.max(widest, textWidth(row[at] ?? "")), 0));
  const pad = (cell: string, at: number): string => {
    const spaces = " ".repeat(Math.max(0, Math.min(widths[at]!, maxColumnWidth) - textWidth(cell)));
    return alignRight[at] ? spaces + cell : cell + spaces;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function cellText(value: Value): string {
  if (value === null) return "NULL";
  return printable(typeof value === "object" ? JSON.stringify(value) : String(value));
}
