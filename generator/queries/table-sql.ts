import {DuckDBArrayValue, DuckDBListValue, DuckDBMapValue, DuckDBStructValue, type DuckDBValue} from "@duckdb/node-api";
import {identifier, literal} from "../../core/sql-text.js";
import type {Database} from "../../data-loaders/database/database.js";

/**
 * The browser's engine copies each statement onto a small stack, and is lost if it overflows. So statements are short,
 * and each has one line, to be run by itself.
 */
export const mostBytes = 400_000;
const usualBytes = 16_000;

/** The nearest type that the browser's older engine has. */
function portable(type: string): string {
  return type
    .replace(/\bENUM\((?:'(?:[^']|'')*',? ?)*\)|\bJSON\b|^"?NULL"?$/g, "VARCHAR")
    .replace(/\bTIMESTAMP WITH TIME ZONE\b/g, "TIMESTAMP")
    .replace(/\bUHUGEINT\b/g, "HUGEINT")
    .replace(/\[\d+\]/g, "[]");
}

/** As text, which its column's type reads back exactly: a bare 0.1 would be taken for a decimal first. */
function written(value: DuckDBValue): string {
  if (value === null) return "null";
  if (value instanceof DuckDBListValue || value instanceof DuckDBArrayValue) return `[${value.items.map(written)}]`;
  if (value instanceof DuckDBStructValue)
    return `{${Object.entries(value.entries).map(([name, field]) => `${literal(name)}:${written(field)}`)}}`;
  if (value instanceof DuckDBMapValue)
    return `map([${value.entries.map(({key}) => written(key))}],[${value.entries.map((entry) => written(entry.value))}])`;
  return literal(String(value)).replaceAll("\n", "'||chr(10)||'");
}

/** Plain SQL that adds a query's rows to a table, on either engine and with no file. */
async function insertSql(db: Database, target: string, query: string): Promise<string> {
  const rows = (await db.connection.runAndReadAll(query)).getRows().map((row) => `(${row.map(written)})`);
  const batches: {rows: string[]; bytes: number}[] = [];
  for (const [index, row] of rows.entries()) {
    const bytes = Buffer.byteLength(row);
    if (bytes > mostBytes)
      throw new Error(`Row ${index + 1} is too long for the browser's engine. Leave out its long text.`);
    if (!batches.at(-1) || batches.at(-1)!.bytes + bytes > usualBytes) batches.push({rows: [], bytes: 0});
    batches.at(-1)!.rows.push(row);
    batches.at(-1)!.bytes += bytes;
  }
  return batches.map((batch) => `insert into ${target} values ${batch.rows};\n`).join("");
}

/** The statement that makes a table for a query's rows, and those that fill it. */
export async function tableSql(db: Database, table: string, query: string): Promise<{create: string; insert: string}> {
  const described = await db.rows<{column_name: string; column_type: string}>(`describe ${query}`);
  const broken = described.find((column) => /\n/.test(table + column.column_name + column.column_type));
  if (broken) throw new Error(`The name ${JSON.stringify(broken.column_name)} has a line break in it.`);
  const columns = described.map((column) => ({
    name: identifier(column.column_name),
    type: portable(column.column_type)
  }));
  return {
    create: `create or replace table ${identifier(table)} (${columns.map(({name, type}) => `${name} ${type}`).join(", ")});\n`,
    insert: await insertSql(
      db,
      `${identifier(table)} (${columns.map(({name}) => name)})`,
      `select ${columns.map(({name, type}) => `${name}::${type}`)} from (${query})`
    )
  };
}
