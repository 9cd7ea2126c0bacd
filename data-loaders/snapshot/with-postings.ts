import type {Quality} from "../../core/quality.js";
import type {Database} from "../database/database.js";
import {openProjectDatabase} from "../database/project-database.js";
import {runQuery, type QueryResult} from "../database/run-query.js";
import {droppedColumnAdvice} from "../sources/dropped-column.js";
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

/** Where DuckDB's complaint is of a column that the input has and `job_postings` lacks: how to keep it. */
export function missingColumnAdvice(quality: Quality, complaint: string): string | undefined {
  const name = /(?:Referenced column|does not have a column named) "(.+?)"(?: not found| was not found|$)/m.exec(
    complaint
  )?.[1];
  return name && droppedColumnAdvice(quality, name);
}

/** Runs a user's SQL on the project's postings. */
export function queryPostings(project: Project, sql: string): Promise<QueryResult> {
  return withPostings(project, (db, {quality}) => runQuery(db, sql, (cause) => missingColumnAdvice(quality, cause)));
}
