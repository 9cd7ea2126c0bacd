import type {Command} from "commander";
import type {Project, ProjectOptions} from "../project/project.js";
import {terminalLog} from "./terminal-log.js";

/** Adds --data and --config, which every command that reads postings takes. */
export function addProjectOptions(command: Command): Command {
  return command
    .option("--data <path...>", "files, folders or globs of postings (default: the configuration's, else data/raw/)")
    .option("--config <file>", "the configuration (default: job-atlas.json, if there is one)");
}

let closingLines: (() => void) | undefined;

/** Prints what the command's log kept for its end. */
export function endCommandLog(): void {
  closingLines?.();
}

export async function loadCommandProject({data, config, base}: ProjectOptions): Promise<Project> {
  const {loadProject} = await import("../project/project.js");
  return loadProject({data, config, base}, {...terminalLog(), atEnd: (print) => (closingLines = print)});
}
