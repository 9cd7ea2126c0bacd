import type {Filters} from "../../../core/filters.js";
import {cachedFetch} from "./cached-fetch.js";
import {lastingWorker, ownWorker, type Connection} from "./connection.js";
import type {EngineSettings} from "./engine-sql.js";
import type {Part, Result} from "./messages.js";

export interface EngineOptions {
  /** Addresses. Each has a hash of its content, so together they name this engine. */
  files: Record<Part | "worker", string>;
  settings: EngineSettings;
  /** Those in force, which the first query is likely to have. */
  filters(): Filters;
  /** Whether it is the one that all pages of a visit share, where the browser can keep one. */
  isShared: boolean;
  /** SQL that makes the page's own tables. */
  attached?: Promise<string>;
  /** Hears of each piece that is downloaded. */
  progress?(bytes: number): void;
}

export interface Engine {
  /** Queries run in the order in which they are asked. */
  query(sql: string, filters: Filters, maxRows?: number): Promise<Result>;
  /** Settles once the rest of the wasm has come, or failed to. Until then, a query that needs it waits. */
  whole: Promise<void>;
  /** Ends an engine that is not shared, and whatever it is running. */
  stop(): void;
}

/** In milliseconds. A shared worker may be stuck in another tab's query, or gone, and neither is ever reported. */
const answerTimeLimit = 5000;

function inTime<T>(answer: Promise<T>): Promise<T> {
  return Promise.race([
    answer,
    new Promise<never>((_, reject) =>
      setTimeout(() => reject(new Error("The engine did not answer.")), answerTimeLimit)
    )
  ]);
}

/** The visit's engine if there can be one, else a new worker. */
async function reach({files, settings, isShared}: EngineOptions): Promise<[Connection, missing: Part[]]> {
  const {columns, thresholds, withheldColumns} = settings;
  const name = JSON.stringify([
    files.snapshot,
    thresholds,
    withheldColumns,
    columns.map(({name, filter}) => [name, filter?.key])
  ]);
  try {
    const shared = isShared && lastingWorker(files.worker, name);
    if (shared) return [shared, await inTime(shared.call("missing"))];
  } catch {
    // The page can still have one of its own.
  }
  return [ownWorker(files.worker), ["wasm", "snapshot", "restOfWasm"]];
}

/** Each file has the line to itself, and the worker is busy with one while the next comes. */
function bring(
  worker: Connection,
  missing: Part[],
  options: EngineOptions
): Record<"started" | "whole", Promise<void>> {
  const {files, settings, progress} = options;
  let line: Promise<unknown> = Promise.resolve();
  const [wasm, snapshot, rest] = (["wasm", "snapshot", "restOfWasm"] as const).map((part) => {
    if (!missing.includes(part)) return undefined;
    const file = line.then(() => cachedFetch(files[part], part === "restOfWasm" ? undefined : progress));
    // Its failure is raised where it is awaited.
    (line = file).catch(() => {});
    return file;
  });

  async function start(): Promise<void> {
    if (wasm) await worker.call("prepare", (await wasm).blob, settings);
    if (snapshot) await worker.call("load", (await snapshot).blob, options.filters());
    for (const file of [wasm, snapshot]) void (await file)?.keep();
  }
  async function link(): Promise<void> {
    if (!rest) return;
    const file = await rest.catch(() => null);
    // Linking would prove it sound, but may wait for longer than the reader stays on this page.
    const isWasm = (await file?.blob.slice(0, 4).text()) === "\0asm";
    await Promise.all([worker.call("link", file?.blob ?? null), isWasm && file!.keep()]);
  }
  return {
    started: start(),
    whole: link().catch((error) => console.warn("Part of the query engine did not load.", error))
  };
}

export async function startEngine(options: EngineOptions): Promise<Engine> {
  const [worker, missing] = await reach(options);
  const {started, whole} = bring(worker, missing, options);
  try {
    await started;
    // A reader's own SQL is likely to need it all.
    if (!options.isShared) await whole;
    if (options.attached) await worker.call("attach", await options.attached);
  } catch (error) {
    worker.close();
    throw error;
  }
  // Back brings a page out of the browser's memory as it was, but not a worker that has ended meanwhile.
  if (options.isShared)
    addEventListener(
      "pageshow",
      ({persisted}) => void (persisted && inTime(worker.call("missing")).catch(() => location.reload()))
    );
  return {query: (...values) => worker.call("query", ...values), whole, stop: worker.close};
}
