import type {Filters} from "../../../core/filters.js";
import {cachedFetch} from "./cached-fetch.js";
import {lastingWorker, ownWorker, type Connection} from "./connection.js";
import type {EngineSettings} from "./engine-sql.js";
import type {Result} from "./messages.js";

export interface EngineOptions {
  /** Addresses. Each has a hash of its content, so together they name this engine. */
  files: Record<"wasm" | "worker" | "snapshot", string>;
  settings: EngineSettings;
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
async function reach({files, settings, isShared}: EngineOptions): Promise<[Connection, isStarted: boolean]> {
  const {columns, thresholds, withheldColumns} = settings;
  const name = JSON.stringify([
    files.snapshot,
    thresholds,
    withheldColumns,
    columns.map(({name, filter}) => [name, filter?.key])
  ]);
  try {
    const shared = isShared && lastingWorker(files.worker, name);
    if (shared) return [shared, await inTime(shared.call("isStarted"))];
  } catch {
    // The page can still have one of its own.
  }
  return [ownWorker(files.worker), false];
}

/** The wasm has the line to itself, and is compiled as it comes. The snapshot follows while the engine starts. */
async function start(worker: Connection, {files, settings, progress}: EngineOptions): Promise<void> {
  // `prepare` reports what went wrong with a piece.
  const wasm = await cachedFetch(files.wasm, (piece) => {
    progress?.(piece.length);
    worker.call("addWasm", piece).catch(() => {});
  });
  const [snapshot] = await Promise.all([
    cachedFetch(files.snapshot, ({length}) => progress?.(length)),
    worker.call("prepare", settings)
  ]);
  await worker.call("load", new Uint8Array(await snapshot.blob().arrayBuffer()));
  void Promise.all([wasm.keep(), snapshot.keep()]);
}

export async function startEngine(options: EngineOptions): Promise<Engine> {
  const [worker, isStarted] = await reach(options);
  try {
    if (!isStarted) await start(worker, options);
    if (options.attached) await worker.call("attach", await options.attached);
  } catch (error) {
    worker.close();
    throw error;
  }
  // Back brings a page out of the browser's memory as it was, but not a worker that has ended meanwhile.
  if (options.isShared)
    addEventListener(
      "pageshow",
      ({persisted}) => void (persisted && inTime(worker.call("isStarted")).catch(() => location.reload()))
    );
  return {query: (...values) => worker.call("query", ...values), stop: worker.close};
}
