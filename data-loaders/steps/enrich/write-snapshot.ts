import {columnNames, columns} from "../../../core/columns.js";
import {literal} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";

/**
 * Writes `sorted`, the postings in the order of their IDs, with skills still as numbers. Leaves the database on one
 * thread: with several, a file's row groups would end where batches do.
 */
export async function sortSnapshot(db: Database): Promise<void> {
  await db.runFile(new URL("snapshot-rows.sql", import.meta.url));
  await db.run("create table sorted as from snapshot_rows order by job_id");
  await db.run("set threads = 1");
}

/** The same postings give the same bytes on any machine. */
export async function writeSnapshot(db: Database, path: string): Promise<void> {
  const list = columnNames.map((name) => {
    const value = name === "required_skills" ? "skill_names(skill_numbers)" : name;
    return `${value}::${columns[name].type} as ${name}`;
  });
  await db.run(`copy (select ${list.join(", ")} from sorted) to ${literal(path)} (format parquet, compression zstd)`);
}
