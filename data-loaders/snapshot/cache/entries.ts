import {randomUUID} from "node:crypto";
import {existsSync} from "node:fs";
import {mkdir, readdir, readFile, rm, stat, utimes} from "node:fs/promises";
import {hostname} from "node:os";
import {dirname, join} from "node:path";
import type {Quality} from "../../../core/quality.js";
import {renameWithRetry} from "../../../project/rename.js";
import {errorCode} from "../../../project/system-error.js";
import {digest} from "./input-hashes.js";
import {snapshotFiles} from "./snapshot-files.js";

const hour = 3_600_000;
/** Pruning keeps the most recently used snapshots, and any that a running build may still be reading. */
const keptEntries = 4;
const inUseFor = hour;
const abandonedAfter = 24 * hour;

const workPrefix = `work-${digest(hostname()).slice(0, 8)}-`;

/** Reads a cached snapshot's quality report and marks the entry as used. Null if the entry is missing or incomplete. */
export async function readEntry(folder: string): Promise<Quality | null> {
  try {
    await utimes(folder, new Date(), new Date());
    const quality = JSON.parse(await readFile(join(folder, snapshotFiles.quality), "utf8")) as Quality;
    return [snapshotFiles.parquet, snapshotFiles.names, snapshotFiles.exports].every((file) =>
      existsSync(join(folder, file))
    )
      ? quality
      : null;
  } catch {
    return null;
  }
}

/** Creates a temporary folder beside the cache entries, named for this host and process. */
export async function makeWorkFolder(entries: string): Promise<string> {
  const folder = join(entries, `${workPrefix}${process.pid}-${randomUUID()}`);
  await mkdir(folder, {recursive: true});
  return folder;
}

/** Moves a finished snapshot into place. If another build got there first, it wrote the same bytes, and they stay. */
export async function addEntry(finished: string, folder: string): Promise<void> {
  try {
    renameWithRetry(finished, folder);
  } catch (error) {
    if (await readEntry(folder)) return;
    if (!existsSync(folder)) throw error;
    await discard(folder);
    renameWithRetry(finished, folder);
  }
}

/** Removes old snapshots and the work folders of killed builds. Errors in removing them are ignored. */
export async function pruneEntries(entries: string): Promise<void> {
  const found = await Promise.all(
    (await readdir(entries)).map(async (name) => {
      // An entry that another build has just removed counts as the oldest.
      const used = (await stat(join(entries, name)).catch(() => null))?.mtimeMs ?? 0;
      return {name, age: Date.now() - used, isWork: name.startsWith("work-")};
    })
  );
  const snapshots = found.filter(({isWork}) => !isWork).sort((a, b) => a.age - b.age);
  const stale = [
    ...snapshots.slice(keptEntries).filter(({age}) => age > inUseFor),
    ...found.filter(({name, age, isWork}) => isWork && (age > abandonedAfter || ownerHasEnded(name)))
  ];
  await Promise.allSettled(stale.map(({name}) => discard(join(entries, name))));
}

/** Renames first, so that no build ever finds half a snapshot. */
async function discard(folder: string): Promise<void> {
  const bin = await makeWorkFolder(dirname(folder));
  try {
    renameWithRetry(folder, join(bin, "old"));
  } finally {
    await rm(bin, {recursive: true, force: true});
  }
}

function ownerHasEnded(name: string): boolean {
  if (!name.startsWith(workPrefix)) return false;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(parseInt(name.slice(workPrefix.length)), 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}
