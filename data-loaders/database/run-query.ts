import {DuckDBTypeId, JsonDuckDBValueConverter, type DuckDBValueConverter, type Json} from "@duckdb/node-api";
import type {Row} from "../../core/rows.js";
import type {Database} from "./database.js";
import {errorMessage, UserError} from "../../project/user-error.js";

export interface QueryResult {
  columns: string[];
  rows: Row[];
}

/** Runs a user's SQL and returns JSON values. A failure becomes a UserError, to which `advise` may add a remedy. */
export async function runQuery(
  db: Database,
  sql: string,
  advise?: (cause: string) => string | undefined
): Promise<QueryResult> {
  const result = await db.connection.runAndReadAll(sql).catch((error) => {
    const cause = errorMessage(error).replace(/^Failed to extract statements: /, "");
    const advice = advise?.(cause) ?? 'To see the columns: job-atlas query "describe job_postings"';
    throw new UserError(`The SQL failed. ${cause}\n${advice}`);
  });
  const columns = result.deduplicatedColumnNames();
  const rows = result.convertRows(toJson).map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  return {columns, rows: rows as Row[]};
}

/** Like DuckDB's JSON converter, but big integers and decimals are numbers, and timestamps are ISO 8601. */
const toJson: DuckDBValueConverter<Json> = (value, type, converter) => {
  if (value === null) return null;
  if (typeof value === "bigint") return Number(value);
  if (typeof value === "number" && !Number.isFinite(value)) return null;
  if (type.typeId === DuckDBTypeId.DECIMAL) return Number(String(value));
  if (type.typeId === DuckDBTypeId.INTERVAL) return String(value);
  if (DuckDBTypeId[type.typeId].startsWith("TIMESTAMP")) {
    return String(value)
      .replace(/ 00:00:00$/, "")
      .replace(" ", "T")
      .replace(/T.*[+-]\d\d$/, "$&:00");
  }
  return JsonDuckDBValueConverter(value, type, converter);
};
