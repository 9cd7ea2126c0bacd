/** `npm run bench -- [part...]` prints a markdown table. Inputs are kept in the folder for the next run. */
import {mkdir} from "node:fs/promises";
import {cpus, tmpdir, totalmem} from "node:os";
import {join, resolve} from "node:path";
import {Argument, program} from "commander";
import {benchBrowser, benchBrowserLimit} from "./browser.js";
import {benchBuild, benchHuge, benchModels, benchProcess, benchScale} from "./commands.js";
import {benchHistory} from "./history.js";
import {benchPayLink} from "./pay-link.js";
import {benchLargeAgainst, benchSmallAgainst} from "./release.js";
import {startReport} from "./report.js";
import {benchFilterChanges, benchWaits} from "./waits.js";

const parts = {
  process: benchProcess,
  models: benchModels,
  build: benchBuild,
  browser: benchBrowser,
  waits: benchWaits,
  filters: benchFilterChanges,
  pay: benchPayLink,
  history: benchHistory,
  scale: benchScale,
  huge: benchHuge,
  limit: benchBrowserLimit
};
type Part = keyof typeof parts;

await program
  .name("npm run bench --")
  .addArgument(
    new Argument("[parts...]", "what to measure")
      .choices([...Object.keys(parts), "all", "release", "release-small"])
      .default(["process", "models", "build", "browser", "waits", "pay"])
  )
  .option(
    "--folder <path>",
    "where inputs and results go; all parts need about 20 GB",
    join(tmpdir(), "job-atlas-bench")
  )
  .option(
    "--data <path>",
    "the postings for waits, filters, pay and the small cases of release (default: made-up ones)",
    (path) => resolve(path)
  )
  .option("--against <folder>", "the installed checkout that release compares this one with", (path) => resolve(path))
  .action(async (chosen: string[], {folder, data, against}: {folder: string; data?: string; against?: string}) => {
    const compares = chosen.some((part) => part.startsWith("release"));
    if (compares && !against) program.error("Name the checkout to compare with: --against FOLDER");
    await mkdir(folder, {recursive: true});
    console.log(
      `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`
    );
    startReport();
    if (compares) await benchSmallAgainst(folder, against!, data);
    if (chosen.includes("release")) await benchLargeAgainst(folder, against!);
    for (const part of Object.keys(parts) as Part[])
      if (chosen.includes(part) || (chosen.includes("all") && part !== "filters")) await parts[part](folder, data);
  })
  .parseAsync();
