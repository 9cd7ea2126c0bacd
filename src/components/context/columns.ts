import {placeholders} from "../../../core/columns.js";
import type {Row, Value} from "../../../core/rows.js";

/** A mistyped column stops the build, rather than drawing an empty chart. */
export function requireColumns(rows: readonly Row[], ...names: (string | undefined)[]): void {
  if (!Array.isArray(rows)) throw new TypeError("A chart's first argument must be the rows of a sql block.");
  const first: Row | undefined = rows[0];
  const missing = first && names.find((name) => name !== undefined && !(name in first));
  if (missing) throw new Error(`The rows have no column "${missing}". They have: ${Object.keys(first).join(", ")}.`);
}

/** Whether a value names a group, and is no stand-in for a missing one. */
export function isKnown(value: Value | undefined): boolean {
  return value !== null && !placeholders.includes(String(value));
}

export function numberIn(row: Row, column: string | undefined): number | undefined {
  const value = column === undefined ? undefined : row[column];
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

/** The column that counts each row's postings, where the page names none. */
export function countColumn(rows: readonly Row[], pay: boolean): string | undefined {
  return (pay ? ["quoted", "count", "n"] : ["postings", "count", "n"]).find((name) => rows[0] && name in rows[0]);
}

/** Rows with two dimensions would rank one name several times. `advice` is the way out besides grouping them. */
export function requireOneRowEach(
  rows: readonly Row[],
  label: string,
  advice = "or draw them with rankedBars and name the other column as `series`"
): void {
  const seen = new Set<string>();
  for (const row of rows) {
    const name = String(row[label] ?? "");
    if (seen.has(name) && name !== "" && !placeholders.includes(name))
      throw new Error(`The rows repeat a label, "${name}". Group them by ${label} alone, ${advice}.`);
    seen.add(name);
  }
}
