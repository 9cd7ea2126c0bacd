import {randomUUID} from "node:crypto";
import {renameSync} from "node:fs";
import {rm, writeFile} from "node:fs/promises";
import {errorCode} from "./system-error.js";

export interface RenameEffects {
  platform: NodeJS.Platform;
  rename(from: string, to: string): void;
  wait(milliseconds: number): void;
}

const systemEffects: RenameEffects = {
  platform: process.platform,
  rename: renameSync,
  wait: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
};

/** Backoff in milliseconds: about five seconds in all. */
const retryDelays = [10, 30, 100, 300, 600, 1000, 1000, 2000];

/** Renames, with retries on Windows, which refuses while a virus scanner or an indexer has any of the files open. */
export function renameWithRetry(
  from: string,
  to: string,
  {platform, rename, wait}: RenameEffects = systemEffects
): void {
  for (const delay of platform === "win32" ? retryDelays : []) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      wait(delay);
    }
  }
  rename(from, to);
}

/** Creates `file` atomically: `write` fills a temporary file, which is then renamed. */
export async function createAtomically(file: string, write: (temporaryFile: string) => Promise<void>): Promise<void> {
  const temporaryFile = `${file}.${randomUUID()}`;
  try {
    await write(temporaryFile);
    renameWithRetry(temporaryFile, file);
  } finally {
    await rm(temporaryFile, {force: true});
  }
}

export function writeFileAtomically(file: string, text: string): Promise<void> {
  return createAtomically(file, (temporaryFile) => writeFile(temporaryFile, text));
}
