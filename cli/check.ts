import {Command} from "commander";
import type {ProjectOptions} from "../project/project.js";
import {addProjectOptions} from "./project-options.js";
import type {CheckOptions} from "./run-check.js";

export function checkCommand(): Command {
  return addProjectOptions(new Command("check"))
    .description("show how the postings were read, what is in doubt, and the settings that would mend it")
    .option("--json", "print the verdicts, the findings and the settings as JSON")
    .option("--fix", "merge those settings into the configuration; on a terminal, ask where there is a choice")
    .option("--strict", "exit with 1 if a verdict is doubtful")
    .action(async (options: ProjectOptions & CheckOptions) => {
      const {runCheck} = await import("./run-check.js");
      await runCheck(options);
    });
}
