import type {Column} from "../../core/columns.js";
import {formulaStart} from "../../core/csv.js";
import {identifier, literal} from "../../core/sql-text.js";
import type {Database} from "../database/database.js";

/** Writes postings by the rules of `toCsv`, at DuckDB's speed: formulas behind an apostrophe, lists as JSON. */
export async function copyCsv(db: Database, table: string, columns: Column[], path: string): Promise<void> {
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
