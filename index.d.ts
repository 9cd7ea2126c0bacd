// The public API's types, which cli/api.ts implements. Import no library here, even indirectly: users may lack its types.
import type {Manifest} from "./core/manifest.js";
import type {Models} from "./core/models.js";
import type {Quality} from "./core/quality.js";
import type {Row} from "./core/rows.js";
import type {Log} from "./project/log.js";

export type {Log, Manifest, Models, Quality, Row};

export {estimate, type Choice, type Estimate} from "./core/estimator.js";

export interface AtlasOptions {
  /** The project's folder, where every relative path starts. By default, the working folder. */
  cwd?: string;
  /** Files, folders or globs. By default the configuration's, else data/raw/, else the synthetic sample. */
  data?: string | string[];
  /** The configuration's file. By default job-atlas.json, if there is one. */
  config?: string;
  /** The path that the site is served from, in place of the configuration's. */
  base?: string;
  /** Receives progress and warnings. By default nothing is printed. */
  log?: Log;
}

export interface Postings {
  /** The path of a Parquet file with one row a posting. It is in the cache: copy it to keep it. */
  parquet: string;
  synthetic: boolean;
  inputs: Manifest["inputs"];
  quality: Quality;
}

export interface BuildOptions {
  /** By default, dist. */
  out?: string;
  /** The manifest to compare with. By default, that of the site being replaced. */
  previous?: string;
  /** Builds even if the data moved more than changeGates allows. */
  acceptChange?: boolean;
}

export interface Site {
  manifest: Manifest;
  /** What changed since the last build, in Markdown. */
  changes: string;
}

/** Each method runs the pipeline, or finds its result in the cache, so it sees the input as it is now. */
export interface Atlas {
  runPipeline(): Promise<Postings>;
  /** Runs SQL on `job_postings` and `job_skills`. The row type `T` is not checked at run time. */
  query<T = Row>(sql: string): Promise<T[]>;
  /** Writes what `job-atlas process` writes. */
  writeOutputs(out: string): Promise<void>;
  trainModels(): Promise<Models>;
  buildSite(options?: BuildOptions): Promise<Site>;
}

/** Reads and checks a project's configuration. */
export declare function openAtlas(options?: AtlasOptions): Promise<Atlas>;

/** An error in the input, the configuration, a page or a query. Its message says what to do. */
export declare class UserError extends Error {}
