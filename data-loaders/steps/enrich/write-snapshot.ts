import {fieldColumnsOf, type Field} from "../../fields/field.js";
import {identifier, literal} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";

/**
 * Writes `sorted`, the postings in the order of their IDs. Leaves the database on one thread: with several, a file's
 * row groups would end where batches do.
 */
export async function sortSnapshot(db: Database, fields: readonly Field[]): Promise<void> {
  const columns = fieldColumnsOf(fields).map(
    ({name, type, fromPosting, asEnum}) =>
      `${asEnum ? `posting_skills.${asEnum}` : `(${fromPosting ?? `enriched.${identifier(name)}`})::${type}`} as ${identifier(name)}`
  );
  await db.runFile(new URL("snapshot-rows.sql", import.meta.url), {columns: columns.join(",\n  ")});
  await db.run("create table sorted as from snapshot_rows order by job_id");
  await db.run("set threads = 1");
}

/** The same postings give the same bytes on any machine. */
export async function writeSnapshot(db: Database, path: string): Promise<void> {
  await db.run(`copy sorted to ${literal(path)} (format parquet, compression zstd)`);
}
