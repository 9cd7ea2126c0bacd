import {existsSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {identifier, literal} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import type {Project} from "../../project/project.js";
import {createAtomically} from "../../project/rename.js";
import {shortHash} from "../../project/short-hash.js";
import {openProjectDatabase} from "../database/project-database.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import {publishedPostings, withheldColumns} from "./withheld.js";

/** How many of these postings browsers get. */
export function browserRows(postings: number, {maxBrowserRows, browserSampleRows}: Config): number {
  return postings <= maxBrowserRows ? postings : Math.min(maxBrowserRows, browserSampleRows);
}

/** SQL that makes the view `browser_copy` from these postings. */
export async function browserCopySteps(postings: string, snapshot: Snapshot, config: Config): Promise<string> {
  return `create view published as ${postings};
    set variable max_rows = ${browserRows(snapshot.quality.rows.postings, config)};
    ${await readFile(new URL("browser-copy.sql", import.meta.url), "utf8")}`;
}

/** The path of the Parquet file that browsers download, made once for each snapshot and setting. */
export async function browserCopy(snapshot: Snapshot, project: Project): Promise<string> {
  const {config} = project;
  const withheld = withheldColumns(snapshot, config).filter((column) => column !== "job_id");
  const rows = browserRows(snapshot.quality.rows.postings, config);
  const steps = await browserCopySteps(publishedPostings(snapshot, config), snapshot, config);
  const copy = `copy (select * ${withheld.length > 0 ? `exclude (${withheld.map(identifier)})` : ""} from browser_copy)`;
  // Version 1 encodings and one large row group, so that DuckDB 0.9.1 reads it and each dictionary is stored once.
  // A nearly unique column, such as the ID, is smaller without a dictionary.
  const settings = `format parquet, parquet_version v1, compression zstd, compression_level 17, row_group_size 1000000,
    dictionary_size_limit ${Math.ceil(rows * 0.9)}, write_bloom_filter false`;
  const key = shortHash(steps + copy + settings);
  const path = join(snapshot.folder, `browser-${key}.parquet`);
  if (existsSync(path)) return path;
  const db = await openProjectDatabase(project);
  try {
    await createAtomically(path, (partial) => db.run(`${steps}; ${copy} to ${literal(partial)} (${settings})`));
  } finally {
    db.close();
  }
  return path;
}
