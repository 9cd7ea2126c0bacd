import {appendFile, copyFile, mkdir, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {median} from "d3-array";
import {format} from "../core/format.js";
import {builtInPages} from "../generator/pages/source-pages.js";
import {readingSeconds} from "./baseline.js";
import {csvInput, parquetInput, standardRows} from "./inputs.js";
import {atMost, report, seconds, times} from "./report.js";
import {runCommand, runWithinMemory, type Run} from "./run-command.js";

/** The default memory limit on a machine with 4 GB. */
const smallMachine = {memoryLimit: "2GB"};

/** A project with nothing cached. */
export async function freshProject(folder: string, name: string, config: object): Promise<string> {
  const project = join(folder, name);
  await rm(project, {recursive: true, force: true});
  await mkdir(project);
  await writeFile(join(project, "job-atlas.json"), JSON.stringify(config));
  return project;
}

const memory = ({peakGigabytes}: Run): string => `${peakGigabytes.toFixed(2)} GB`;

async function coldProcess(folder: string, config: object): Promise<Run> {
  return runCommand(await freshProject(folder, "process", config), "process", "--out", "out");
}

/** Alternates runs of the baseline and of `process`, so that noise affects both alike. Returns the median of each. */
async function processAndBaseline(folder: string): Promise<{baseline: number; run: Run}> {
  const input = await csvInput(folder, standardRows);
  const [baselines, runs]: [number[], Run[]] = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    baselines.push(await readingSeconds(input));
    runs.push(await coldProcess(folder, {input}));
  }
  return {baseline: median(baselines)!, run: runs.sort((a, b) => a.seconds - b.seconds)[1]!};
}

let standardRun: ReturnType<typeof processAndBaseline> | undefined;

export async function benchProcess(folder: string): Promise<void> {
  const {baseline, run} = await (standardRun ??= processAndBaseline(folder));
  report({name: "Baseline: DuckDB reads 16 columns", measured: seconds(baseline)});
  report({
    name: "`process`, cold",
    measured: `${seconds(run.seconds)}, ${times(run.seconds, baseline)}`,
    ...atMost(run.seconds / baseline, 5.5, "×")
  });
  report({name: "`process`, peak memory", measured: memory(run), ...atMost(run.peakGigabytes, 1.5, " GB")});
}

export async function benchBuild(folder: string): Promise<void> {
  const {baseline} = await (standardRun ??= processAndBaseline(folder));
  const project = await freshProject(folder, "site", {input: await csvInput(folder, standardRows)});
  const cold = await runCommand(project, "build");
  report({
    name: "`build`, cold",
    measured: `${seconds(cold.seconds)}, ${times(cold.seconds, baseline)}`,
    ...atMost(cold.seconds / baseline, 25, "×")
  });

  await mkdir(join(project, "src"));
  await copyFile(join(builtInPages, "salary.md"), join(project, "src/salary.md"));
  await appendFile(
    join(project, "src/salary.md"),
    "\n```sql id=[edit]\nselect count(*) as n from job_postings\n```\n\n${edit.n} postings.\n"
  );
  const warm = await runCommand(project, "build");
  const reran = /Cleaning postings|Training models/.test(warm.log);
  report({
    name: "`build` after editing a page",
    measured: `${seconds(warm.seconds)}, ${times(warm.seconds, cold.seconds)} the cold build${reran ? "; the pipeline or training ran" : ""}`,
    target: "0.33×",
    met: warm.seconds <= cold.seconds / 3 && !reran
  });
}

export async function benchModels(folder: string): Promise<void> {
  const project = await freshProject(folder, "models", {input: await csvInput(folder, standardRows)});
  const {log} = await runCommand(project, "models", "--out", "out");
  const training = Number(/Training models: done \(([\d.]+) s\)/.exec(log)?.[1] ?? NaN);
  report({name: "Training the models", measured: seconds(training), target: "10 s", met: training < 10});
}

export async function benchScale(folder: string): Promise<void> {
  const {run} = await (standardRun ??= processAndBaseline(folder));
  const tenfold = await coldProcess(folder, {input: await csvInput(folder, standardRows * 10), ...smallMachine});
  report({
    name: "`process`, ten times the rows",
    measured: `${seconds(tenfold.seconds)}, ${times(tenfold.seconds, run.seconds)}, ${memory(tenfold)}`,
    target: "11×, 4 GB",
    met: tenfold.seconds <= 11 * run.seconds && tenfold.peakGigabytes <= 4
  });
  const build = await runCommand(join(folder, "process"), "build");
  report({
    name: "`build` from that snapshot",
    measured: `${seconds(build.seconds)}, ${memory(build)}`,
    ...atMost(build.peakGigabytes, 4, " GB")
  });
}

export async function benchHuge(folder: string): Promise<void> {
  const rows = 5_000_000;
  const {run: ordinary} = await (standardRun ??= processAndBaseline(folder));
  const project = await freshProject(folder, "process", {input: await parquetInput(folder, rows)});
  const run = await runWithinMemory(4e9, project, "process", "--out", "out");
  report({
    name: `\`process\`, ${format(rows, "count")} postings from Parquet, limited to 4 GB`,
    measured: `${seconds(run.seconds)}, ${times(run.seconds, ordinary.seconds)} the usual file, ${memory(run)}`,
    ...atMost(run.seconds / ordinary.seconds, 14, "×")
  });
}
