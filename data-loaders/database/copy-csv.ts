import {formulaStart} from "../../core/csv.js";
import {identifier, literal} from "../../core/sql-text.js";
import type {Database} from "./database.js";

/** Writes a table as `toCsv` would, but in DuckDB: formulas are escaped with an apostrophe, and lists are JSON. */
export async function copyCsv(
  db: Database,
  table: string,
  columns: {name: string; type: string}[],
  path: string
): Promise<void> {
  const all = columns.map(({name, type}) => ({name: identifier(name), type}));
  const cells = all.map(({name, type}) => `${cell(name, type)} as ${name}`);
  const text = all.filter(({type}) => type === "VARCHAR").map(({name}) => name);
  await db.run(`
    copy (select ${cells.join(", ")} from ${table}) to ${literal(path)}
    (format csv, header, new_line '\\n', force_quote (${text.join(", ")}))`);
}

function cell(name: string, type: string): string {
  if (type.endsWith("[]")) return `to_json(${name})`;
  if (type !== "VARCHAR") return name;
  return `case when regexp_matches(${name}, ${literal(`^${formulaStart}`)}) then '''' || ${name} else ${name} end`;
}
