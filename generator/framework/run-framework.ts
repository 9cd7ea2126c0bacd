import {realpathSync} from "node:fs";
import {relative, sep} from "node:path";
import type {Project} from "../../project/project.js";
import {startProcess, type ServiceProcess} from "../processes/start-process.js";
import type {FrameworkService} from "./framework-service.js";

export type Framework = ServiceProcess<FrameworkService>;

/** Starts Framework's process. Its environment tells the snapshot's data loader which project to load. */
export function launchFramework({root, input, configFile}: Project): Framework {
  return startProcess(new URL("framework-process.ts", import.meta.url), {
    cwd: root,
    env: {
      OBSERVABLE_TELEMETRY_DISABLE: "true",
      JOB_ATLAS_PROJECT: JSON.stringify({data: input, config: configFile ?? undefined, cwd: root})
    }
  });
}

/** Framework joins paths POSIX-style, so give it forward slashes, relative to its real working directory. */
export function frameworkPath(project: Project, path: string): string {
  return relative(realpathSync(project.root), path).split(sep).join("/");
}
