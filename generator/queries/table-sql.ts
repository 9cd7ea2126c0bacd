import {DuckDBArrayValue, DuckDBListValue, DuckDBMapValue, DuckDBStructValue, type DuckDBValue} from "@duckdb/node-api";
import {identifier, literal} from "../../core/sql-text.js";
import type {Database} from "../../data-loaders/database/database.js";

/**
 * The size limit of one statement. The browser's engine copies each onto a small stack, and crashes if that overflows,
 * so inserts are batched, one per line.
 */
export const maxStatementBytes = 400_000;
const batchBytes = 16_000;

/** Maps a column type to the closest one in DuckDB 0.9.1. */
function portableType(type: string): string {
  return type
    .replace(/\bENUM\((?:'(?:[^']|'')*',? ?)*\)|\bJSON\b|^"?NULL"?$/g, "VARCHAR")
    .replace(/\bTIMESTAMP WITH TIME ZONE\b/g, "TIMESTAMP")
    .replace(/\bUHUGEINT\b/g, "HUGEINT")
    .replace(/\[\d+\]/g, "[]");
}

/** A value as a SQL literal. Scalars are quoted so that they round-trip: a bare 0.1 would be parsed as a decimal. */
function valueLiteral(value: DuckDBValue): string {
  if (value === null) return "null";
  if (value instanceof DuckDBListValue || value instanceof DuckDBArrayValue)
    return `[${value.items.map(valueLiteral)}]`;
  if (value instanceof DuckDBStructValue)
    return `{${Object.entries(value.entries).map(([name, field]) => `${literal(name)}:${valueLiteral(field)}`)}}`;
  if (value instanceof DuckDBMapValue)
    return `map([${value.entries.map(({key}) => valueLiteral(key))}],[${value.entries.map((entry) => valueLiteral(entry.value))}])`;
  return literal(String(value)).replaceAll("\n", "'||chr(10)||'");
}

/** Serialises a query's rows as `insert` statements that run on either engine. */
async function insertSql(db: Database, target: string, query: string): Promise<string> {
  const rows = (await db.connection.runAndReadAll(query)).getRows().map((row) => `(${row.map(valueLiteral)})`);
  const batches: {rows: string[]; bytes: number}[] = [];
  for (const [index, row] of rows.entries()) {
    const bytes = Buffer.byteLength(row);
    if (bytes > maxStatementBytes)
      throw new Error(`Row ${index + 1} is too long for the browser's engine. Leave out its long text.`);
    if ((batches.at(-1)?.bytes ?? Infinity) + bytes > batchBytes) batches.push({rows: [], bytes: 0});
    batches.at(-1)!.rows.push(row);
    batches.at(-1)!.bytes += bytes;
  }
  return batches.map((batch) => `insert into ${target} values ${batch.rows};\n`).join("");
}

/** Serialises a query's result as a `create table` statement and its inserts. */
export async function tableSql(db: Database, table: string, query: string): Promise<{create: string; insert: string}> {
  const described = await db.rows<{column_name: string; column_type: string}>(`describe ${query}`);
  const broken = described.find((column) => /\n/.test(table + column.column_name + column.column_type));
  if (broken) throw new Error(`The name ${JSON.stringify(broken.column_name)} has a line break in it.`);
  const names = described.map((column) => identifier(column.column_name));
  const types = described.map((column) => portableType(column.column_type));
  const typed = (separator: string): string[] => names.map((name, i) => name + separator + types[i]);
  return {
    create: `create or replace table ${identifier(table)} (${typed(" ").join(", ")});\n`,
    insert: await insertSql(db, `${identifier(table)} (${names})`, `select ${typed("::")} from (${query})`)
  };
}
