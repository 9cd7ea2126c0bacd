import {mkdtempSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {literal} from "../../core/sql-text.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject} from "../../project/project.js";

const root = mkdtempSync(join(process.env.JOB_ATLAS_TEST_SITES, "pipeline-"));

export const newFolder = () => mkdtempSync(join(root, "project-"));

/** Rows as CSV, every cell as it is. */
export function csv(rows: object[]) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  const lines = [header, ...rows.map((row) => header.map((name) => (row as Record<string, unknown>)[name] ?? ""))];
  return lines.map((cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()}\n`).join("");
}

/** Runs the pipeline on files, given by their content or by their paths. */
export async function run(files: Record<string, string> | string[], config: object = {}, cwd = newFolder()) {
  if (!Array.isArray(files)) for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  writeFileSync(join(cwd, "job-atlas.json"), JSON.stringify(config));
  const said: string[] = [];
  const steps: string[] = [];
  const log = {
    info: (message: string) => void said.push(message),
    warn: (message: string) => void said.push(`Warning: ${message}`),
    step: <T>(label: string, work: () => Promise<T>) => (steps.push(label), work())
  };
  const data = Array.isArray(files) ? files : Object.keys(files);
  const project = await loadProject({cwd, data}, log);
  const snapshot = await loadSnapshot(project);

  async function query(sql: string) {
    const db = await openDatabase();
    try {
      await db.run(`create view job_postings as from read_parquet(${literal(snapshot.parquet)})`);
      return await db.rows(sql);
    } finally {
      db.close();
    }
  }
  /** The chosen columns of each posting, in the order of IDs unless `rest` says otherwise. */
  const select = async (columns: string, rest = "") =>
    (await query(`select ${columns} from job_postings ${rest}`)).map(Object.values);
  return {project, snapshot, quality: snapshot.quality, log: said.join("\n"), steps, query, select};
}
