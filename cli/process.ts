import {Command} from "commander";
import {counted} from "../core/format.js";
import type {ProjectOptions} from "../project/project.js";
import {printable} from "./printable.js";
import {loadCommandProject, addProjectOptions} from "./project-options.js";

export function processCommand(): Command {
  return addProjectOptions(new Command("process"))
    .description("run the pipeline alone: the snapshot, its exports and the quality report")
    .requiredOption("--out <dir>", "a new or empty folder, or one that Job Atlas wrote")
    .action(async (options: ProjectOptions & {out: string}) => {
      const project = await loadCommandProject(options);
      const {processPostings} = await import("../data-loaders/exports/process-postings.js");
      const snapshot = await processPostings(project, options.out);
      const postings = counted(snapshot.quality.rows.postings, snapshot.synthetic ? "synthetic posting" : "posting");
      console.log(`Wrote ${postings} to ${printable(options.out)}`);
    });
}
