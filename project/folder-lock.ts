import {existsSync, mkdirSync} from "node:fs";
import {dirname, join} from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {lock} from "proper-lockfile";
import {canWriteBeside, stagingPrefix} from "./staging-folder.js";
import {errorCode} from "./system-error.js";

/** The lock is held only while files are moved, so an older one was left by a killed process. */
const staleLockMilliseconds = 30_000;

/** Runs `work` under an exclusive lock on the output folder, which holds within and across processes. */
export async function withFolderLock<T>(out: string, work: () => T): Promise<T> {
  const parent = existsSync(out) && !canWriteBeside(out) ? out : dirname(out);
  if (!existsSync(parent)) mkdirSync(parent, {recursive: true});
  const options = {
    lockfilePath: join(parent, `${stagingPrefix(out)}lock`),
    realpath: false,
    stale: staleLockMilliseconds
  };
  for (;;) {
    const release = await lock(out, options).catch((error: unknown) => {
      if (errorCode(error) !== "ELOCKED") throw error;
    });
    if (!release) {
      await sleep(50);
      continue;
    }
    try {
      return work();
    } finally {
      await release();
    }
  }
}
