import type {Database} from "../database/database.js";
import {openProjectDatabase} from "../database/project-database.js";
import {attachSnapshot} from "./query-views.js";
import {loadSnapshot, thresholdsOf, type Snapshot} from "./snapshot.js";
import type {Project} from "../../project/project.js";

/** Runs `work` on a database that has the tables and functions of an unfiltered page. */
export async function withPostings<T>(
  project: Project,
  work: (db: Database, snapshot: Snapshot) => Promise<T>
): Promise<T> {
  const snapshot = await loadSnapshot(project);
  const db = await openProjectDatabase(project);
  try {
    await attachSnapshot(db, snapshot.parquet, thresholdsOf(snapshot, project.config));
    return await work(db, snapshot);
  } finally {
    db.close();
  }
}
