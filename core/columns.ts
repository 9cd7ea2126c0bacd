/** A column of `job_postings`. Each is declared by its field, in data-loaders/fields/. */
export interface Column {
  name: string;
  type: "VARCHAR" | "VARCHAR[]" | "DOUBLE" | "INTEGER" | "BOOLEAN" | "DATE";
  meaning: string;
  /** Its heading, where that is not its name in words. */
  label?: string;
  /** Its values, lowest first, where they have an order of their own. */
  order?: readonly string[];
  /** Its key in the URL and its name in the filter bar, where readers can filter by it. */
  filter?: {key: string; label: string};
  /** True for a column of the project's own, from `extraColumns`. */
  isExtra?: boolean;
}

/** Stand-ins for a missing category or company. They are counted, but never ranked. */
export const placeholders: readonly string[] = ["Unknown", "Undefined"];

export function findColumn(columns: readonly Column[], name: string): Column | undefined {
  return columns.find((column) => column.name === name);
}

/** False where the project has an extra column of this name, which may hold anything. */
export function isBuiltIn(columns: readonly Column[], name: string): boolean {
  return columns.some((column) => column.name === name && !column.isExtra);
}

/** A level of experience as pages name it. Most postings stored as Principal are for directors. */
export function levelName(level: string): string {
  return level === "Principal" ? "Director/Principal" : level;
}

/** Sorts a column's values by its own order, else by the alphabet. */
export function byCategory(column: Pick<Column, "order"> | undefined): (a: string, b: string) => number {
  const order = column?.order ?? [];
  const place = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return (a, b) => place(a) - place(b) || a.localeCompare(b, "en");
}
