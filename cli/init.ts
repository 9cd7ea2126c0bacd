import {resolve} from "node:path";
import {Command} from "commander";
import {counted} from "../core/format.js";
import {printable} from "./printable.js";
import {terminalLog} from "./terminal-log.js";

export function initCommand(): Command {
  return new Command("init")
    .description("start a project of your own: pages to edit, configuration and a publishing workflow; or upgrade one")
    .argument("<dir>", "the project's folder; files that you edited or deleted stay as they are")
    .action(async (folder: string) => {
      const {initProject} = await import("../generator/init/init-project.js");
      const {written, updated, kept, deleted, warnings, install} = await initProject(folder);
      const log = terminalLog();
      const isUpgrade = updated.length + deleted.length > 0 || !written.includes("src/index.md");
      if (updated.length > 0) log.info(`Updated ${updated.join(", ")}`);
      if (isUpgrade && written.length > 0) log.info(`Added ${written.join(", ")}`);
      if (kept.length > 0) log.info(`Kept your own ${kept.join(", ")}`);
      if (deleted.length > 0) log.info(`Left out, as you deleted them: ${deleted.join(", ")}`);
      if ([...kept, ...deleted].some((path) => path.startsWith("src/")))
        log.info("To compare or copy a built-in page, see node_modules/job-atlas/src/ after the install.");
      for (const warning of warnings) log.warn(warning);
      const folderName = printable(folder);
      const cdCommand = resolve(folder) === resolve() ? [] : [`cd ${shellQuote(folderName)}`];
      const next = written.includes("data/raw/.gitkeep") ? "Put your postings in its data/raw/, then:" : "Next:";
      console.log(
        `Wrote ${counted(written.length + updated.length, "file")} in ${cdCommand.length > 0 ? folderName : "this folder"}. ${next}`
      );
      for (const command of [
        ...cdCommand,
        install,
        kept.includes("package.json") ? "npx job-atlas dev" : "npm run dev"
      ])
        console.log(`  ${command}`);
    });
}

function shellQuote(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
