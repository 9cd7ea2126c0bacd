import {mkdir} from "node:fs/promises";
import {setTimeout as sleep} from "node:timers/promises";
import type {Log} from "../../project/log.js";
import type {ProjectOptions} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";
import {previewBuilds} from "./preview-builds.js";
import {servePreview} from "./preview-server.js";
import {pagesFingerprint, inputsFingerprint} from "./fingerprints.js";

export interface PreviewOptions {
  project: ProjectOptions;
  folder: string;
  port?: number;
  log: Log;
  /** The module that serves `builderService` in a child process. */
  builder: URL;
  onReady(url: string): void;
  signal: AbortSignal;
}

/** Polling intervals in milliseconds, for the markdown pages and for the other inputs, which cost more to check. */
const [pagesInterval, inputsInterval] = [40, 400];

/** A page's code may hang. After this many milliseconds, a newer change aborts the running build. */
const stuckAfter = 10_000;

/** Serves the site exactly as it would be published, and builds again what changes, until `signal` aborts. */
export async function preview({project, folder, port, log, builder, onReady, signal}: PreviewOptions): Promise<void> {
  await mkdir(folder, {recursive: true});
  const server = await servePreview(folder, port);
  const builds = previewBuilds(builder, project, folder);
  let built: {pages: string; inputs: string} | undefined;
  let building: Promise<void> | undefined;
  let isAbandoned = false;

  async function rebuild(isFirst: boolean, isFull: boolean): Promise<void> {
    const started = performance.now();
    isAbandoned = false;
    try {
      await builds.build(isFull, (site) => {
        server.show(site);
        if (!isFirst) log.info(`Updated in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
      });
    } catch (error) {
      if (signal.aborted || isAbandoned) return;
      const problem = error instanceof UserError ? `Error: ${error.message}` : String((error as Error).stack);
      server.report(problem);
      log.info(problem);
      log.warn("The build failed. Fix the cause and save: the preview is still running.");
    } finally {
      if (isFirst && !signal.aborted) onReady(server.url);
    }
  }

  let [inputs, inputsCheckedAt] = ["", -Infinity];
  while (!signal.aborted) {
    const pages = await pagesFingerprint(project);
    // When a page changes, check the other inputs at once: it may have been saved with a file that it needs.
    if (pages !== built?.pages || performance.now() - inputsCheckedAt > inputsInterval)
      [inputs, inputsCheckedAt] = [await inputsFingerprint(project), performance.now()];
    // Wait until the pages have stopped changing, in case one is half written.
    if (pages !== built?.pages && pages !== (await pagesFingerprint(project))) continue;
    const hasChanged = pages !== built?.pages || inputs !== built.inputs;
    if (hasChanged && !building) {
      building = rebuild(!built, inputs !== built?.inputs).then(() => (building = undefined));
      built = {pages, inputs};
    } else if (hasChanged && builds.busyFor() > stuckAfter) {
      isAbandoned = true;
      await builds.stop();
    }
    await sleep(building ? 4 * pagesInterval : pagesInterval);
  }
  server.close();
  await builds.stop();
  await building;
}
