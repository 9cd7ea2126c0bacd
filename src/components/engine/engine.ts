/**
 * The only module that runs DuckDB in the browser.
 *
 * The version is pinned at 1.28.0 (DuckDB 0.9.1), with the Arrow that it uses. Later ones download their Parquet
 * reader from another host when they start, and their wasm is over the 25 MiB that some static hosts allow a file.
 */
import {AsyncDuckDB, VoidLogger} from "@duckdb/duckdb-wasm";
import type {Table} from "apache-arrow";
import type {Filters} from "../../../core/filters.js";
import type {Row} from "../../../core/rows.js";
import {columnsOf, rowsOf} from "./arrow-rows.js";
import {cachedFetch, type Progress} from "./cached-fetch.js";
import {
  filterPostingsSql,
  filterSkillsSql,
  indexSkillsSql,
  readsSkills,
  snapshotFile,
  startSql,
  type EngineSettings
} from "./engine-sql.js";

export interface EngineFiles {
  wasm: string;
  worker: string;
  snapshot: string;
}

export interface Result {
  columns: string[];
  rows: Row[];
  /** Of the whole result, where `rows` was cut short. */
  total: number;
}

export interface Engine {
  /** Queries run in the order in which they are asked. */
  query(sql: string, filters: Filters, maxRows?: number): Promise<Result>;
  /** Ends the engine and whatever it is running. */
  stop(): void;
}

/** DuckDB never answers if its wasm is damaged, so a start that takes this long has failed. */
const startTimeLimit = 60_000;

export async function startEngine(files: EngineFiles, settings: EngineSettings, progress: Progress): Promise<Engine> {
  const worker = new Worker(files.worker, {type: "module"});
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener("error", () => reject(new Error("The engine's worker failed.")))
  );
  try {
    return await Promise.race([start(worker, files, settings, progress), crashed]);
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

async function start(
  worker: Worker,
  files: EngineFiles,
  settings: EngineSettings,
  progress: Progress
): Promise<Engine> {
  const db = new AsyncDuckDB(new VoidLogger(), worker);
  const [wasm, snapshot] = await Promise.all([
    cachedFetch(files.wasm, progress).then(async (file) => (await instantiate(db, file.blob), file)),
    cachedFetch(files.snapshot, progress)
  ]);
  await db.registerFileBuffer(snapshotFile, new Uint8Array(await snapshot.blob.arrayBuffer()));
  const connection = await db.connect();
  await connection.query(startSql(settings));
  await Promise.all([wasm.keep(), snapshot.keep()]);

  // Each kind of set-up is run only when it differs from the last of its kind.
  const applied: string[] = [];
  return {
    async query(sql, filters, maxRows) {
      const setUp = [
        filterPostingsSql(filters, settings.facets),
        ...(readsSkills(sql) ? [indexSkillsSql, filterSkillsSql(filters, settings.facets)] : [])
      ];
      const steps = [...setUp.filter((step, kind) => step !== applied[kind]), sql];
      applied.splice(0, setUp.length, ...setUp);
      // All are sent at once, so the worker goes on while the page is busy drawing.
      const table = (await Promise.all(steps.map((step) => connection.query(step)))).at(-1) as unknown as Table;
      return {columns: columnsOf(table), rows: rowsOf(table, maxRows), total: table.numRows};
    },
    stop: () => worker.terminate()
  };
}

async function instantiate(db: AsyncDuckDB, wasm: Blob): Promise<void> {
  if ((await wasm.slice(0, 4).text()) !== "\0asm") throw new Error("The host did not send the engine's wasm.");
  // From a blob, so that a host which sends the wrong type for .wasm does no harm.
  const url = URL.createObjectURL(new Blob([wasm], {type: "application/wasm"}));
  const late = new Promise<never>((_, reject) =>
    setTimeout(() => reject(new Error("The engine did not start.")), startTimeLimit)
  );
  await Promise.race([db.instantiate(url), late]);
  URL.revokeObjectURL(url);
}
