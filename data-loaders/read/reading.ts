import {randomUUID} from "node:crypto";
import {join} from "node:path";
import type {Log} from "../../project/log.js";
import type {Database} from "../database/database.js";

/** 0 where the cells hold no title column, else how many known columns they name. */
export type HeaderScore = (cells: string[]) => number;

export interface ReadOptions {
  /** A temporary folder for unpacked and transcoded copies. It must exist until the tables have been read. */
  workFolder: string;
  log: Log;
  headerScore: HeaderScore;
  /** The encoding of text that is not Unicode. It is detected by default, or with "auto". */
  encoding?: string;
  /** CSV files of this many bytes or more go straight to DuckDB. */
  directBytes?: number;
}

export interface Skipped {
  name: string;
  reason: string;
  /** How to include it, where it may hold postings. */
  remedy?: string;
}

/** The state shared by all readers, which append their messages for the user to it. */
export interface ReadContext extends ReadOptions {
  db: Database;
  skipped: Skipped[];
  notes: string[];
  warnings: string[];
}

/** A file on disk, and what messages call it. */
export interface SourceFile {
  name: string;
  path: string;
}

export function workFile(context: ReadContext): string {
  return join(context.workFolder, randomUUID());
}
