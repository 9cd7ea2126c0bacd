import {mkdir} from "node:fs/promises";
import {setTimeout as sleep} from "node:timers/promises";
import type {Log} from "../../project/log.js";
import type {ProjectOptions} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";
import {previewBuilds} from "./preview-builds.js";
import {servePreview} from "./preview-server.js";
import {pagesState, restState} from "./watched-state.js";

export interface PreviewOptions {
  project: ProjectOptions;
  folder: string;
  port?: number;
  log: Log;
  /** The module that answers for `builderService`. */
  builder: URL;
  onReady(url: string): void;
  signal: AbortSignal;
}

/** Milliseconds between looks at the pages, and at all else, which costs more. */
const [pagesInterval, restInterval] = [40, 400];

/** A page may never end. Once the pages have been at work for this long, a newer save takes their place. */
const stuckAfter = 10_000;

/** Serves the site exactly as it would be published, and builds again what changes, until `signal` aborts. */
export async function preview({project, folder, port, log, builder, onReady, signal}: PreviewOptions): Promise<void> {
  await mkdir(folder, {recursive: true});
  const server = await servePreview(folder, port);
  const builds = previewBuilds(builder, project, folder);
  let built: {pages: string; rest: string} | undefined;
  let building: Promise<void> | undefined;
  let isAbandoned = false;

  async function rebuild(isFirst: boolean, isAfresh: boolean): Promise<void> {
    const started = performance.now();
    isAbandoned = false;
    try {
      await builds.build(isAfresh, (site) => {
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

  let [rest, restSeen] = ["", -Infinity];
  while (!signal.aborted) {
    const pages = await pagesState(project);
    // A page may have been saved together with a file that it needs.
    if (pages !== built?.pages || performance.now() - restSeen > restInterval)
      [rest, restSeen] = [await restState(project), performance.now()];
    // A file that is still being written is not a change yet.
    if (pages !== built?.pages && pages !== (await pagesState(project))) continue;
    const hasChanged = pages !== built?.pages || rest !== built.rest;
    if (hasChanged && !building) {
      building = rebuild(!built, rest !== built?.rest).then(() => (building = undefined));
      built = {pages, rest};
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
