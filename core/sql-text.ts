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
