/**
 * The start of text that a spreadsheet would run as a formula, as a pattern for both JavaScript and DuckDB. Such text
 * is written behind an apostrophe. Text that already has apostrophes there gets one more, so that taking one off
 * always gives back the original.
 */
export const formulaStart = "'*[=+\\-@\\t\\r]";

const formula = new RegExp(`^${formulaStart}`);

/** Rows as CSV that is safe to open in a spreadsheet. Null is an empty cell; lists and records are JSON. */
export function toCsv(rows: readonly object[], columns: readonly string[] = Object.keys(rows[0] ?? {})): string {
  const cells = rows.map((row) => columns.map((column) => (row as Record<string, unknown>)[column]));
  // A line with nothing on it is not a row to most readers.
  return [columns, ...cells].map((line) => `${line.map(toCell).join(",") || '""'}\n`).join("");
}

function toCell(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return quote(formula.test(value) ? `'${value}` : value);
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  return typeof value === "object" ? quote(JSON.stringify(value)) : String(value);
}

/** Semicolons and tabs are quoted too: some spreadsheets split on them, which could start a formula mid-text. */
function quote(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
