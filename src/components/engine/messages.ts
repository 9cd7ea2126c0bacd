/** The messages between a page and the engine's worker. */
import type {Filters} from "../../../core/filters.js";
import type {Row} from "../../../core/rows.js";
import type {EngineSettings} from "./engine-sql.js";

export interface QueryResult {
  columns: string[];
  rows: Row[];
  /** The row count before `rows` was truncated. */
  total: number;
}

export type EngineFile = "wasm" | "snapshot" | "restOfWasm";

/** The worker's methods. Queries are served in order. */
export interface WorkerMethods {
  /** The files that no page has supplied yet. */
  missing(): EngineFile[];
  /** Opens an empty database on the primary wasm module. */
  prepare(wasm: Blob, settings: EngineSettings): void;
  load(snapshot: Blob, filters: Filters): void;
  /** Null where it could not be downloaded. */
  link(restOfWasm: Blob | null): void;
  /** SQL that makes the tables which this page attaches. */
  attach(sql: string): void;
  query(sql: string, filters: Filters, maxRows?: number): QueryResult;
}

export interface WorkerRequest {
  id: number;
  name: keyof WorkerMethods;
  values: unknown[];
}

export type WorkerResponse = {id: number; value: unknown} | {id: number; error: string};

/** A worker, or one page's port to a shared one. */
export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}
