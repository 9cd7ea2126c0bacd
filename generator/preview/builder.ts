import {mkdir} from "node:fs/promises";
import type {Log} from "../../project/log.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {openBuild, type BuildSession} from "../build-site.js";
import {announce} from "../processes/answer-calls.js";

export type BuilderService = {
  /** Starts a full build in a new folder, reloading the data and configuration. Returns the site's base path. */
  open(options: ProjectOptions, out: string): Promise<string>;
  /** Emits the "pages" event as soon as the markdown pages are written. */
  update(): Promise<void>;
  /** Background work after a full build: warms up the engines and saves the query cache. */
  warmUp(): Promise<void>;
  close(): Promise<void>;
};

/** The preview's build service. It runs in a child process, so that a page's code cannot crash or hang the server. */
export function builderService(log: Log): BuilderService {
  let session: BuildSession | undefined;
  let isFullBuild = true;
  async function close(): Promise<void> {
    await session?.close();
    session = undefined;
  }
  return {
    async open(options, out) {
      await close();
      isFullBuild = true;
      // Log progress only during a full build.
      const step: Log["step"] = (label, work) => (isFullBuild ? log.step(label, work) : work());
      const project = await loadProject(options, {...log, step});
      await mkdir(out, {recursive: true});
      session = await openBuild(project, out);
      return project.config.base;
    },
    update: async () => void (await session!.update(isFullBuild ? undefined : () => announce("pages"))),
    async warmUp() {
      if (!session || !isFullBuild) return;
      isFullBuild = false;
      await session.data.queries.warmUp();
      await session.data.queries.save();
    },
    close
  };
}
