import {open} from "node:fs/promises";
import {join} from "node:path";
import {identifier, literal} from "../../core/sql-text.js";
import {createAtomically} from "../../project/rename.js";
import {shortHash} from "../../project/short-hash.js";
import type {Database} from "../database/database.js";
import type {RawTable} from "../read/raw-table.js";
import {
  cellNames,
  historyFormat,
  inForce,
  metadataKey,
  storedRowsSql,
  withHeader,
  type ExportRecord,
  type StoredExport
} from "./stored-exports.js";

/** What the pipeline found out about a table of the input. */
export interface InputExport extends Pick<
  ExportRecord,
  "name" | "input" | "date" | "isDateStated" | "isDamaged" | "mapping"
> {
  /** The columns by which a row is matched with a stored one. A poor choice costs space, and loses no cell. */
  keyColumns: string[];
}

/** Adds a table to the history in one atomic step. Returns null where the history has it already. */
export async function writeExport(
  db: Database,
  table: RawTable,
  {name, input, date, isDamaged, mapping, isDateStated, keyColumns, sha256}: InputExport & {sha256: string},
  {folder, stored}: {folder: string; stored: StoredExport[]}
): Promise<StoredExport | null> {
  const {columns, typed} = table;
  const cells = cellNames(columns);
  const aliases = columns.map((column, index) => `${identifier(column)} as ${cells[index]}`);
  await table.scan(() => db.run(`create or replace table incoming as select ${aliases} from ${table.relation}`));
  const [hashes] = await db.rows<{sum: string}>(
    `select sum(md5_number_lower(to_json([${cells}])::varchar))::varchar as sum from incoming`
  );
  const content = shortHash(JSON.stringify([columns, hashes!.sum]));
  const current = inForce(stored);
  if (current.some((other) => other.content === content && (other.date === date || !isDateStated))) return null;

  const replaces = current.filter((other) => other.name === name && other.sha256 === sha256).map(({id}) => id);
  const id = shortHash(JSON.stringify([content, date, replaces]));
  const record: ExportRecord = {
    format: historyFormat,
    id,
    name,
    input,
    sha256,
    content,
    date,
    isDateStated,
    isDamaged,
    columns,
    typed,
    mapping,
    replaces
  };
  const earlier = withHeader(stored, columns);
  await db.runFile(new URL("changed-cells.sql", import.meta.url), {
    key: keyColumns.map((column) => cells[columns.indexOf(column)]).join(),
    bases:
      earlier.length > 0
        ? `from ${storedRowsSql(earlier)} where base_file is null`
        : "select '' as file, 0 as row, * from incoming limit 0",
    ids: `${literal(earlier.map((other) => other.id))}::varchar[]`,
    emptied: cells.map((cell) => `(own.${cell} is null and base.${cell} is not null)`).join(" or "),
    cells: cells.map((cell) => `nullif(own.${cell}, base.${cell}) as ${cell}`).join()
  });
  const path = join(folder, `${date}-${id}.parquet`);
  await createAtomically(path, async (temporaryFile) => {
    await db.run(`copy changed_cells to ${literal(temporaryFile)}
      (format parquet, compression zstd, kv_metadata {${metadataKey}: ${literal(JSON.stringify(record))}})`);
    // Flushed first, or a power cut could leave an empty file under the final name.
    const file = await open(temporaryFile, "r+");
    await file.sync().finally(() => file.close());
  });
  return {...record, path};
}
