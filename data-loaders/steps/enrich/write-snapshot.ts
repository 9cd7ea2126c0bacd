import {fieldColumnsOf, type Field} from "../../fields/field.js";
import {identifier} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";

/** Writes `sorted`, the postings in ID order, and sets one thread so that Parquet row groups are deterministic. */
export async function sortSnapshot(db: Database, fields: readonly Field[]): Promise<void> {
  const columns = fieldColumnsOf(fields).map(
    ({name, type, fromPosting, asEnum}) =>
      `${asEnum ? `posting_skills.${asEnum}` : `(${fromPosting ?? `enriched.${identifier(name)}`})::${type}`} as ${identifier(name)}`
  );
  await db.runFile(new URL("snapshot-rows.sql", import.meta.url), {columns: columns.join(",\n  ")});
  await db.run("create table sorted as from snapshot_rows order by job_id");
  await db.run("set threads = 1");
}
