import {randomUUID} from "node:crypto";
import {accessSync, constants, existsSync, mkdirSync, readdirSync, rmSync, statSync} from "node:fs";
import {basename, dirname, join, sep} from "node:path";
import {renameWithRetry} from "./rename.js";
import {errorCode} from "./system-error.js";

/** A temporary folder that holds `new`, the output being written, and during the swap `old`, the previous output. */
export interface Staging {
  folder: string;
  /** Whether it is inside the output folder, because that folder cannot itself be renamed. */
  inside: boolean;
}

export function stagingPrefix(out: string): string {
  return `.${basename(out)}.job-atlas-`;
}

/** Makes a staging folder on the same file system as `out`, after cleaning up those of killed runs. */
export function openStaging(out: string): Staging {
  const inside = existsSync(out) && !canRename(out);
  const parent = inside ? out : dirname(out);
  if (!existsSync(parent)) mkdirSync(parent, {recursive: true});
  closeAbandonedStaging(out, parent);
  const folder = join(parent, `${stagingPrefix(out)}${process.pid}-${randomUUID().slice(0, 8)}`);
  mkdirSync(join(folder, "new"), {recursive: true});
  return {folder, inside};
}

/** Removes a staging folder, first putting the last good output back if the swap stopped halfway. */
export function closeStaging(out: string, folder: string): void {
  if (!existsSync(out) && existsSync(join(folder, "old"))) renameWithRetry(join(folder, "old"), out);
  rmSync(folder, {recursive: true, force: true});
}

/** False for a mount point, the working folder or its ancestors, and a folder whose parent is read-only. */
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

function closeAbandonedStaging(out: string, parent: string): void {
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
    return errorCode(error) === "EPERM";
  }
}
