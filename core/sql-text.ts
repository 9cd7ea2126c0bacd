export type SqlValue = string | number | boolean | Date | null | undefined | readonly SqlValue[];

/** A value as SQL. Text stays text, whatever it holds. */
export function literal(value: SqlValue): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "string") return `'${value.replaceAll("\0", "").replaceAll("'", "''")}'`;
  if (typeof value === "number") return !Number.isFinite(value) ? "null" : value < 0 ? `(${value})` : String(value);
  if (typeof value === "boolean") return String(value);
  if (value instanceof Date) return `date '${value.toISOString().slice(0, 10)}'`;
  return `[${value.map(literal).join(", ")}]`;
}

/** A column or table name as SQL. */
export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** SQL that the project's own code wrote, which a page's `${…}` takes as it is. Any other value becomes a literal. */
export class SqlFragment {
  constructor(readonly text: string) {}
}

/** The text of a `sql` block with its values filled in. */
export function interpolate(strings: readonly string[], values: readonly (SqlValue | SqlFragment)[]): string {
  const filled = values.map((value) => (value instanceof SqlFragment ? value.text : literal(value)));
  return strings.map((text, index) => text + (filled[index] ?? "")).join("");
}
