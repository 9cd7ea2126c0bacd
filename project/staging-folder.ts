import {randomUUID} from "node:crypto";
import {accessSync, constants, existsSync, mkdirSync, readdirSync, rmSync, statSync} from "node:fs";
import {basename, dirname, join, sep} from "node:path";
import {renameWhenFree} from "./rename.js";
import {codeOf} from "./system-error.js";

/** Holds `new`, the output being written, and for an instant `old`, the output that it replaces. */
export interface Staging {
  folder: string;
  /** Whether it is inside the output folder, because that folder cannot itself be renamed. */
  inside: boolean;
}

export function stagingPrefix(out: string): string {
  return `.${basename(out)}.job-atlas-`;
}

/** Makes a staging folder on the same disk as `out`, after clearing up behind runs that were killed. */
export function openStaging(out: string): Staging {
  const inside = existsSync(out) && !canRename(out);
  const parent = inside ? out : dirname(out);
  if (!existsSync(parent)) mkdirSync(parent, {recursive: true});
  recover(out, parent);
  const folder = join(parent, `${stagingPrefix(out)}${process.pid}-${randomUUID().slice(0, 8)}`);
  mkdirSync(join(folder, "new"), {recursive: true});
  return {folder, inside};
}

/** Removes a staging folder, first putting the last good output back if the swap stopped halfway. */
export function closeStaging(out: string, folder: string): void {
  if (!existsSync(out) && existsSync(join(folder, "old"))) renameWhenFree(join(folder, "old"), out);
  rmSync(folder, {recursive: true, force: true});
}

/** Not so for a mounted volume, the working folder, or a folder in a parent that is not ours to write. */
function canRename(out: string): boolean {
  return !(process.cwd() + sep).startsWith(out + sep) && canWriteBeside(out);
}

export function canWriteBeside(out: string): boolean {
  if (statSync(out).dev !== statSync(dirname(out)).dev) return false;
  try {
    accessSync(dirname(out), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function recover(out: string, parent: string): void {
  const prefix = stagingPrefix(out);
  for (const name of readdirSync(parent).filter((name) => name.startsWith(prefix))) {
    const pid = /^(\d+)-[\da-f]{8}$/.exec(name.slice(prefix.length))?.[1];
    if (pid && !isRunning(Number(pid))) closeStaging(out, join(parent, name));
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
