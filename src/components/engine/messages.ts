/** What a page and the engine's worker say to each other. */
import type {Filters} from "../../../core/filters.js";
import type {Row} from "../../../core/rows.js";
import type {EngineSettings} from "./engine-sql.js";

export interface Result {
  columns: string[];
  rows: Row[];
  /** Of the whole result, where `rows` was cut short. */
  total: number;
}

export type Part = "wasm" | "snapshot" | "restOfWasm";

/** Each request, and its answer. Queries are served in order. */
export interface Calls {
  /** The files that no page has yet brought. */
  missing(): Part[];
  /** With the first part of the wasm: all that can be done before the snapshot is there. */
  prepare(wasm: Blob, settings: EngineSettings): void;
  load(snapshot: Blob, filters: Filters): void;
  /** Null where it could not be downloaded. */
  link(restOfWasm: Blob | null): void;
  /** SQL that makes the tables which this page attaches. */
  attach(sql: string): void;
  query(sql: string, filters: Filters, maxRows?: number): Result;
}

export interface Request {
  id: number;
  name: keyof Calls;
  values: unknown[];
}

export type Answer = {id: number; value: unknown} | {id: number; error: string};

/** A worker, or one page's port to a shared one. */
export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}
