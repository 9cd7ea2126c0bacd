import {columnNames, columns} from "../../core/columns.js";
import {literal} from "../../core/sql-text.js";
import type {Database} from "../database.js";

/** Writes the postings in the order of their IDs. The same postings give the same bytes on any machine. */
export async function writeSnapshot(db: Database, path: string): Promise<void> {
  await db.runFile(new URL("snapshot-rows.sql", import.meta.url));
  const list = columnNames.map((name) => {
    const value = name === "required_skills" ? "skill_names(skill_numbers)" : name;
    return `${value}::${columns[name].type} as ${name}`;
  });
  // Skills are sorted as numbers and named afterwards. With several threads, row groups would end where batches do.
  await db.run(`
    create table sorted as from snapshot_rows order by job_id;
    set threads = 1;
    copy (select ${list.join(", ")} from sorted) to ${literal(path)} (format parquet, compression zstd);
    reset threads`);
}
