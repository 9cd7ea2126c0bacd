import {randomUUID} from "node:crypto";
import {renameSync} from "node:fs";
import {rm, writeFile} from "node:fs/promises";
import {codeOf} from "./system-error.js";

export interface RenameEffects {
  platform: NodeJS.Platform;
  rename(from: string, to: string): void;
  wait(milliseconds: number): void;
}

const system: RenameEffects = {
  platform: process.platform,
  rename: renameSync,
  wait: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
};

/** In milliseconds: about five seconds in all. */
const pauses = [10, 30, 100, 300, 600, 1000, 1000, 2000];

/** Windows refuses a rename while a virus scanner or an indexer has any file below open, so there it is tried again. */
export function renameWhenFree(from: string, to: string, {platform, rename, wait}: RenameEffects = system): void {
  for (const pause of platform === "win32" ? pauses : []) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(codeOf(error) ?? "")) throw error;
      wait(pause);
    }
  }
  rename(from, to);
}

/** Has `write` fill a temporary file, which then takes the name `file`: other builds find it whole or not at all. */
export async function makeWhole(file: string, write: (partial: string) => Promise<void>): Promise<void> {
  const partial = `${file}.${randomUUID()}`;
  try {
    await write(partial);
    renameWhenFree(partial, file);
  } finally {
    await rm(partial, {force: true});
  }
}

export function writeWhole(file: string, text: string): Promise<void> {
  return makeWhole(file, (partial) => writeFile(partial, text));
}
