import {dirname} from "node:path";
import {groups} from "d3-array";
import {identifier, literal} from "../../core/sql-text.js";
import {UserError} from "../../project/user-error.js";
import type {Database} from "../database/database.js";
import type {RawTable} from "../read/raw-table.js";
import {cellNames, storedRowsSql, withHeader, type StoredExport} from "./stored-exports.js";

export interface History {
  /** Every file of the history. */
  stored: StoredExport[];
  /** Those to read, oldest first. An export that the input holds too is read from the input. */
  exports: StoredExport[];
}

/** Stored exports of one header and name, as one table with each posting's latest row. */
export interface HistoryTable extends RawTable {
  /** The configuration's mapping when the latest of them was stored. */
  formerMapping: Record<string, string>;
}

export const exportDateColumn = "Date of the stored export";

interface HistoryOptions {
  /** The columns that now identify a posting. Rows that differ in them stay apart, whatever their base. */
  idColumns(header: string[]): string[];
  /** Whether to add `exportDateColumn`. */
  withDates: boolean;
}

/** Opens the history as tables, and writes `stored_sightings`: one row for each row of each export. */
export async function readHistory(
  db: Database,
  {stored, exports}: History,
  {idColumns, withDates}: HistoryOptions
): Promise<HistoryTable[]> {
  await db.run("create table stored_sightings (name varchar, index integer, export integer, position integer)");
  // Files of different names stay apart, as currency, language and formats are inferred for each table.
  const alike = groups(exports, ({columns, typed, name}) => JSON.stringify([columns, typed, nameStem(name)]));
  const tables: HistoryTable[] = [];
  for (const [at, [, members]] of alike.entries()) {
    const {columns, typed, name: latestName, mapping, path} = members.at(-1)!;
    const name = `history ${at + 1} (${latestName})`;
    const cells = cellNames(columns);
    const values = columns.map(
      (column, index) => `coalesce(own.${cells[index]}, base.${cells[index]}) as ${identifier(column)}`
    );
    if (withDates) values.push(`day as ${identifier(exportDateColumn)}`);
    const table = `history_${at}`;
    await db.runFile(new URL("latest-rows.sql", import.meta.url), {
      table,
      name: literal(name),
      exports: members.map((member) => `(${[member.id, exports.indexOf(member), member.date].map(literal)})`).join(),
      rows: storedRowsSql(members),
      bases: storedRowsSql(withHeader(stored, columns)),
      ids: [...idColumns(columns).map((column) => cells[columns.indexOf(column)]), "''"].join(),
      values: values.join()
    });
    const [lost] = await db.rows<{id: string}>(
      `select base_file as id from ${table}_latest where not has_base limit 1`
    );
    if (lost) throw new UserError(`${dirname(path)}: later exports need the file *-${lost.id}.parquet. Restore it.`);
    tables.push({
      name,
      columns: withDates ? [...columns, exportDateColumn] : columns,
      relation: table,
      scan: (work) => work(),
      typed,
      firstRow: 1,
      rejects: async () => [],
      formerMapping: mapping
    });
  }
  return tables;
}

/** A table's name without its date or number. */
export function nameStem(name: string): string {
  return name.toLowerCase().replace(/\P{L}/gu, "");
}
