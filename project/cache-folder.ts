import {existsSync} from "node:fs";
import {mkdir, mkdtemp, readdir, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import type {Project} from "./project.js";
import {isRunning} from "./staging-folder.js";

/** Makes the cache folder, hidden from git, and clears the working folders of runs that were killed. */
export async function openCacheFolder({cacheFolder}: Project): Promise<void> {
  await mkdir(cacheFolder, {recursive: true});
  if (!existsSync(join(cacheFolder, ".gitignore"))) await writeFile(join(cacheFolder, ".gitignore"), "*\n");
  const abandoned = (await readdir(cacheFolder)).filter((name) => {
    const pid = /^\.?(?:pages|preview|spill)-(\d+)(?:[-.]|$)/.exec(name)?.[1];
    return pid !== undefined && !isRunning(Number(pid));
  });
  // Cleaning up is best effort: a failure must not stop the build.
  await Promise.allSettled(abandoned.map((name) => rm(join(cacheFolder, name), {recursive: true, force: true})));
}

/** Makes a temporary folder for pages being built. The caller removes it; if this process is killed, the next run does. */
export async function makePagesFolder(project: Project): Promise<string> {
  await openCacheFolder(project);
  return mkdtemp(join(project.cacheFolder, `pages-${process.pid}-`));
}
