import type {Filters} from "../../../core/filters.js";
import {sharedWorker, dedicatedWorker, WorkerError, type Connection} from "./connection.js";
import type {EngineSettings} from "./engine-sql.js";
import type {EngineFile, QueryResult} from "./messages.js";

export interface EngineOptions {
  /** URLs. Each contains a content hash, so together they identify the engine. */
  files: Record<EngineFile | "worker", string>;
  settings: EngineSettings;
  /** The current filters, which the first query is likely to use. */
  filters(): Filters;
  /** Whether to share the engine between pages, if the browser supports that. */
  isShared: boolean;
  /** SQL that makes the page's own tables. */
  attached?: Promise<string>;
  /** Resolves only to a file that matches its hash. */
  download(url: string, progress?: (bytes: number) => void): Promise<Blob>;
  /** Replaces a damaged copy of the worker's script in the HTTP cache. */
  repairWorker(): Promise<unknown>;
  /** Called with the size of each downloaded chunk. */
  progress?(bytes: number): void;
}

export interface Engine {
  /** Queries run in the order in which they are asked. */
  query(sql: string, filters: Filters, maxRows?: number): Promise<QueryResult>;
  /** Resolves once the rest of the wasm has loaded or failed. Until then, a query that needs it waits. */
  fullyLoaded: Promise<void>;
  /** Ends an engine that is not shared, and whatever it is running. */
  stop(): void;
}

/** In milliseconds. A shared worker may be busy with another tab's query, or dead, and reports neither. */
const responseTimeout = 5000;

async function withTimeout<T>(response: Promise<T>): Promise<T> {
  const timeout = new Promise<never>((_, reject) =>
    setTimeout(reject, responseTimeout, new Error("The engine did not answer."))
  );
  return Promise.race([response, timeout]);
}

/** Connects to the shared worker if possible, and otherwise starts a dedicated one. */
async function connectWorker({files, settings, isShared}: EngineOptions): Promise<[Connection, missing: EngineFile[]]> {
  const {columns, thresholds, softSkills, withheldColumns} = settings;
  const filterKeys = columns.map(({name, filter}) => [name, filter?.key]);
  const name = JSON.stringify([files.snapshot, thresholds, softSkills, withheldColumns, filterKeys]);
  try {
    const shared = isShared && sharedWorker(files.worker, name);
    if (shared) return [shared, await withTimeout(shared.call("missing"))];
  } catch {
    // Fall back to a dedicated worker.
  }
  return [dedicatedWorker(files.worker), ["wasm", "snapshot", "restOfWasm"]];
}

/** Downloads the files one at a time, so that the worker can process each while the next arrives. */
function loadFiles(
  worker: Connection,
  missing: EngineFile[],
  options: EngineOptions
): Record<"started" | "fullyLoaded", Promise<void>> {
  const {files, settings, download, progress} = options;
  let previousDownload: Promise<unknown> = Promise.resolve();
  const [wasm, snapshot, rest] = (["wasm", "snapshot", "restOfWasm"] as const).map((part) => {
    if (!missing.includes(part)) return undefined;
    const file = previousDownload.then(() => download(files[part], part === "restOfWasm" ? undefined : progress));
    // Avoid an unhandled rejection: the error is thrown where `file` is awaited.
    (previousDownload = file).catch(() => {});
    return file;
  });

  async function start(): Promise<void> {
    if (wasm) await worker.call("prepare", await wasm, settings);
    if (snapshot) await worker.call("load", await snapshot, options.filters());
  }
  async function link(): Promise<void> {
    if (rest) await worker.call("link", await rest.catch(() => null));
  }
  const warn = (error: unknown): void => console.warn("Part of the query engine did not load.", error);
  return {started: start(), fullyLoaded: link().catch(warn)};
}

async function tryToStart(options: EngineOptions): Promise<Engine> {
  const [worker, missing] = await connectWorker(options);
  const {started, fullyLoaded} = loadFiles(worker, missing, options);
  try {
    await started;
    // The console's queries are likely to need the whole wasm.
    if (!options.isShared) await fullyLoaded;
    if (options.attached) await worker.call("attach", await options.attached);
  } catch (error) {
    worker.close();
    throw error;
  }
  // The back/forward cache restores a page, but not a worker that has ended meanwhile.
  const reloadIfGone = (): unknown => withTimeout(worker.call("missing")).catch(() => location.reload());
  if (options.isShared) addEventListener("pageshow", ({persisted}) => void (persisted && reloadIfGone()));
  return {query: (...values) => worker.call("query", ...values), fullyLoaded, stop: worker.close};
}

export function startEngine(options: EngineOptions): Promise<Engine> {
  return tryToStart(options).catch(async (error: unknown) => {
    if (!(error instanceof WorkerError)) throw error;
    await options.repairWorker();
    return tryToStart(options);
  });
}
