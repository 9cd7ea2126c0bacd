import {rm} from "node:fs/promises";
import {join} from "node:path";
import type {ProjectOptions} from "../../project/project.js";
import {ProcessEnded, startProcess, type ServiceProcess} from "../processes/start-process.js";
import {UserError} from "../../project/user-error.js";
import type {BuilderService} from "./builder.js";
import type {ShownSite} from "./preview-server.js";

export interface PreviewBuilds {
  /** Builds what has changed, or everything if `isAfresh`. `show` is called as soon as there is something to see. */
  build(isAfresh: boolean, show: (site: ShownSite) => void): Promise<void>;
  /** For how many milliseconds the pages have been at work. */
  busyFor(): number;
  /** Ends the builder, and with it any build. The next one starts another. */
  stop(): Promise<void>;
}

/** `module` is the builder's. Each fresh build has its own folder within `folder`, so the last good site stays whole. */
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
    // One that is idle can clear up after itself.
    if (busySince === undefined)
      await Promise.race([
        stopping?.call("close").catch(() => {}),
        new Promise((resolve) => setTimeout(resolve, 3000).unref())
      ]);
    await stopping?.stop();
  }

  async function build(isAfresh: boolean, show: (site: ShownSite) => void): Promise<void> {
    const isNew = isAfresh || !builder || !open;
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
    await current.call("rest");
  }

  return {
    build: (isAfresh, show) =>
      build(isAfresh, show).catch(async (error: unknown) => {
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
