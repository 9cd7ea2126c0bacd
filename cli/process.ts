import {Command} from "commander";
import {counted} from "../core/format.js";
import type {ProjectOptions} from "../project/project.js";
import {printable} from "./printable.js";
import {projectFrom, withProject} from "./project-options.js";

export function processCommand(): Command {
  return withProject(new Command("process"))
    .description("run the pipeline alone: the snapshot, its exports and the quality report")
    .requiredOption("--out <dir>", "a new or empty folder, or one that Job Atlas wrote")
    .action(async (options: ProjectOptions & {out: string}) => {
      const project = await projectFrom(options);
      const {checkFolder, replaceFolder} = await import("../project/replace-folder.js");
      const {findInput} = await import("../data-loaders/read/find-input.js");
      const {silentLog} = await import("../project/log.js");
      const inputs = (await findInput({...project, log: silentLog})).flatMap(({paths}) => paths);
      const folder = {command: "process", inputs};
      await checkFolder(options.out, folder);

      const {loadSnapshot} = await import("../data-loaders/snapshot.js");
      const {writeOutputs} = await import("../data-loaders/outputs/write-outputs.js");
      const snapshot = await loadSnapshot(project);
      await project.log.step("Writing the snapshot and its exports", () =>
        replaceFolder(options.out, (temporary) => writeOutputs(snapshot, temporary), folder)
      );
      const postings = counted(snapshot.quality.rows.postings, snapshot.synthetic ? "synthetic posting" : "posting");
      console.log(`Wrote ${postings} to ${printable(options.out)}`);
    });
}
