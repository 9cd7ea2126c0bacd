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

const queries = new WeakMap<object, string>();

/** Notes which query gave these rows, so that another can read them as `from ${rows}`. */
export function rememberQuery(rows: object, sql: string): void {
  queries.set(rows, sql);
}

/** Quoted text, a quoted name or a comment. Its group matches only where it is still open at the end of the text. */
const enclosed = new RegExp(
  [
    /\be'(?:[^'\\]|\\[^]|'')*(?:'|(?<escaped>$))/,
    /'[^']*(?:'|(?<text>$))/,
    /"[^"]*(?:"|(?<name>$))/,
    /--.*(?:\n|(?<line>$))/,
    /\/\*[^]*?(?:\*\/|(?<block>$))/,
    /\$(?<tag>[a-z_]*)\$[^]*?(?:\$\k<tag>\$|(?<dollars>$))/
  ]
    .map(({source}) => source)
    .join("|"),
  "gi"
);

const places = ["escaped", "text", "name", "line", "block", "dollars"] as const;

/** What the `${…}` after the `index`th string stands inside, if anything. */
export function placeOf(strings: readonly string[], index: number): (typeof places)[number] | undefined {
  const last = [...`${strings.slice(0, index + 1).join("?")}?`.matchAll(enclosed)].at(-1);
  return places.find((place) => last?.groups![place] !== undefined);
}

function standingAlone(value: SqlValue | SqlFragment): string {
  if (value instanceof SqlFragment) return value.text;
  const query = Array.isArray(value) && queries.get(value);
  if (query) return `(${query.trim().replace(/;$/, "")}\n)`;
  if ([value].flat().some((item) => item?.constructor === Object)) {
    throw new Error(
      "${…} in SQL takes a value, a list of values, or the rows of another sql block just as it gave them. " +
        "Name one field, as in ${row.state}, or repeat the other query in a `with`."
    );
  }
  return literal(value);
}

function fill(value: SqlValue | SqlFragment, place: ReturnType<typeof placeOf>): string {
  if (!place) return standingAlone(value);
  if (place === "line" || place === "block") return " ";
  if (place === "dollars") throw new Error("${…} cannot stand between $$ quotes. Use single quotes.");
  if (value instanceof SqlFragment) throw new Error("This ${…} is SQL, so take away the quotes around it.");
  const text = value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? "");
  if (place === "name") return identifier(text.replaceAll("\0", "")).slice(1, -1);
  return literal(place === "escaped" ? text.replaceAll("\\", "\\\\") : text).slice(1, -1);
}

/**
 * The text of a `sql` block with its values filled in. A value never becomes SQL: alone it is a literal, between single
 * quotes a part of that text, and between double quotes a part of that name.
 */
export function interpolate(strings: readonly string[], values: readonly (SqlValue | SqlFragment)[]): string {
  return strings.map((text, i) => text + (i < values.length ? fill(values[i], placeOf(strings, i)) : "")).join("");
}
