import {readFile} from "node:fs/promises";
import {DuckDBInstance, type DuckDBConnection} from "@duckdb/node-api";
import type {Row, Value} from "../../core/rows.js";
import {errorMessage} from "../../project/user-error.js";

/** An in-memory native DuckDB. It never downloads extensions. */
export interface Database {
  connection: DuckDBConnection;
  run(sql: string): Promise<void>;
  /** Runs a `.sql` file, replacing each `{{name}}` placeholder with `parts[name]`. */
  runFile(file: URL, parts?: Record<string, string>): Promise<void>;
  rows<T = Row>(sql: string): Promise<T[]>;
  /** Opens another connection to the same database. The caller closes it. */
  session(): Promise<Database>;
  close(): void;
}

export async function openDatabase(settings: Record<string, string> = {}): Promise<Database> {
  const instance = await DuckDBInstance.create(":memory:", {autoinstall_known_extensions: "false", ...settings});
  return connectTo(instance, () => instance.closeSync());
}

async function connectTo(instance: DuckDBInstance, afterClose?: () => void): Promise<Database> {
  const connection = await instance.connect();
  const run = async (sql: string): Promise<void> => void (await connection.run(sql));
  return {
    connection,
    run,
    runFile: async (file, parts = {}) => run(fillTemplate(await readFile(file, "utf8"), parts)),
    rows: async <T>(sql: string) => (await connection.runAndReadAll(sql)).getRowObjectsJS().map(toValue) as T[],
    session: () => connectTo(instance),
    close() {
      connection.closeSync();
      afterClose?.();
    }
  };
}

function fillTemplate(sql: string, parts: Record<string, string>): string {
  return sql.replace(/\{\{(\w+)\}\}/g, (slot, name: string) => {
    if (parts[name] === undefined) throw new Error(`Nothing was given for ${slot}.`);
    return parts[name];
  });
}

export function isOutOfMemory(error: unknown): boolean {
  return errorMessage(error).startsWith("Out of Memory");
}

function toValue(value: unknown): Value {
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (Array.isArray(value)) return value.map(toValue);
  if (value === null || typeof value !== "object") return value as Value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, toValue(field)]));
}
