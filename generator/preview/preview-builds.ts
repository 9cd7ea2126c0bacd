import {rm} from "node:fs/promises";
import {join} from "node:path";
import type {ProjectOptions} from "../../project/project.js";
import {ProcessEnded, startProcess, type ServiceProcess} from "../processes/start-process.js";
import {UserError} from "../../project/user-error.js";
import type {BuilderService} from "./builder.js";
import type {ShownSite} from "./preview-server.js";

export interface PreviewBuilds {
  /** Builds what changed, or everything if `isFull`. Calls `show` as soon as the pages can be served. */
  build(isFull: boolean, show: (site: ShownSite) => void): Promise<void>;
  /** Milliseconds since the current update began; 0 when idle. */
  busyFor(): number;
  /** Stops the builder process, aborting any build. The next build starts a new one. */
  stop(): Promise<void>;
}

/**
 * `module` is the builder's entry point. Each full build gets its own subfolder, so the last good site stays intact.
 */
export function previewBuilds(module: URL, project: ProjectOptions, folder: string): PreviewBuilds {
  let builder: ServiceProcess<BuilderService> | undefined;
  let [open, shown]: (ShownSite | undefined)[] = [];
  let onPages = (): void => {};
  let busySince: number | undefined;
  let opened = 0;

  const discard = (name: string | undefined): unknown =>
    name && rm(join(folder, name), {recursive: true, force: true}).catch(() => {});

  async function stop(): Promise<void> {
    const stopping = builder;
    builder = undefined;
    // Give an idle builder time to remove its temporary files.
    if (busySince === undefined)
      await Promise.race([
        stopping?.call("close").catch(() => {}),
        new Promise((resolve) => setTimeout(resolve, 3000).unref())
      ]);
    await stopping?.stop();
  }

  async function build(isFull: boolean, show: (site: ShownSite) => void): Promise<void> {
    const isNew = isFull || !builder || !open;
    const current = (builder ??= startProcess(module, {onEvent: () => onPages()}));
    if (isNew) {
      if (open !== shown) discard(open?.name);
      open = undefined;
      const name = `site-${++opened}`;
      open = {name, base: await current.call("open", project, join(folder, name))};
    }
    const site = open!;
    let isShown = false;
    onPages = () => {
      if (!isShown) show(site);
      if (shown !== site) discard(shown?.name);
      [shown, isShown] = [site, true];
    };
    busySince = performance.now();
    try {
      await current.call("update");
      onPages();
    } finally {
      busySince = undefined;
    }
    await current.call("warmUp");
  }

  return {
    build: (isFull, show) =>
      build(isFull, show).catch(async (error: unknown) => {
        if (error instanceof UserError) throw error;
        await stop();
        throw error instanceof ProcessEnded
          ? new UserError(`${error.message} A page's code may have ended it.`)
          : error;
      }),
    busyFor: () => (busySince === undefined ? 0 : performance.now() - busySince),
    stop
  };
}
