import {DuckDBTypeId, JSDuckDBValueConverter, type DuckDBValueConverter, type JS} from "@duckdb/node-api";
import {settledNumber} from "../../core/format.js";
import type {Row} from "../../core/rows.js";
import type {Database} from "../../data-loaders/database/database.js";

const toValue: DuckDBValueConverter<JS> = (value, type, converter) => {
  if (value !== null && type.typeId === DuckDBTypeId.TIME) return String(value).slice(0, 8);
  if (value !== null && type.typeId === DuckDBTypeId.INTERVAL) {
    const {months, days, micros} = value as {months: number; days: number; micros: bigint};
    return {months, days, micros: Number(micros)};
  }
  const plain = JSDuckDBValueConverter(value, type, converter);
  if (plain instanceof Uint8Array) return [...plain];
  if (plain instanceof Date) return plain.toISOString().replace("T00:00:00.000Z", "");
  return typeof plain === "bigint" || typeof plain === "number" ? settledNumber(Number(plain)) : plain;
};

/** Runs a query and converts its rows to plain values. Must agree, for every type, with `rowsOf` in the browser. */
export async function pageRows(db: Database, sql: string): Promise<Row[]> {
  return (await db.connection.runAndReadAll(sql)).convertRowObjects(toValue) as Row[];
}
