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

/** Each request, and its answer. They are served in order. */
export interface Calls {
  isStarted(): boolean;
  /** The next piece of the wasm, which is compiled as it comes. */
  addWasm(bytes: Uint8Array): void;
  /** Once the wasm is whole: all that can be done before the snapshot is there. */
  prepare(settings: EngineSettings): void;
  load(snapshot: Uint8Array): void;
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
