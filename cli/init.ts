import {resolve} from "node:path";
import {Command} from "commander";
import {counted} from "../core/format.js";
import {printable} from "./printable.js";
import {terminalLog} from "./terminal-log.js";

export function initCommand(): Command {
  return new Command("init")
    .description("start a project of your own: pages to edit, configuration and a publishing workflow")
    .argument("<dir>", "the project's folder; files that are there already are kept")
    .action(async (folder: string) => {
      const {initProject} = await import("../generator/init/init-project.js");
      const {written, kept, warnings, install} = await initProject(folder);
      const log = terminalLog();
      if (kept.length > 0) log.info(`Kept your own ${kept.join(", ")}`);
      for (const warning of warnings) log.warn(warning);
      const shown = printable(folder);
      const enter = resolve(folder) === resolve() ? [] : [`cd ${quoted(shown)}`];
      console.log(`Wrote ${counted(written.length, "file")} in ${shown}. Put your postings in its data/raw/, then:`);
      for (const command of [...enter, install, kept.includes("package.json") ? "npx job-atlas dev" : "npm run dev"])
        console.log(`  ${command}`);
    });
}

function quoted(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
