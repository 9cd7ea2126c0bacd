import {mkdir} from "node:fs/promises";
import type {Log} from "../../project/log.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {openBuild, type BuildSession} from "../build-site.js";
import {announce} from "../processes/answer-calls.js";

export type BuilderService = {
  /** Starts again from the data and the configuration, in a new folder. Gives the site's base path. */
  open(options: ProjectOptions, out: string): Promise<string>;
  /** Announces "pages" as soon as they can be shown. */
  update(): Promise<void>;
  /** Does what no reader of the preview is waiting for. */
  rest(): Promise<void>;
  close(): Promise<void>;
};

/** The preview's build. It runs pages' code, so it has a process of its own, which the preview can outlive. */
export function builderService(log: Log): BuilderService {
  let session: BuildSession | undefined;
  let isNew = true;
  async function close(): Promise<void> {
    await session?.close();
    session = undefined;
  }
  return {
    async open(options, out) {
      await close();
      isNew = true;
      // The steps of a first build show that it is alive. Later they would only be noise.
      const step: Log["step"] = (label, work) => (isNew ? log.step(label, work) : work());
      const project = await loadProject(options, {...log, step});
      await mkdir(out, {recursive: true});
      session = await openBuild(project, out);
      return project.config.base;
    },
    update: async () => void (await session!.update(isNew ? undefined : () => announce("pages"))),
    async rest() {
      if (!session || !isNew) return;
      isNew = false;
      await session.data.queries.warmUp();
      await session.data.queries.save();
    },
    close
  };
}
