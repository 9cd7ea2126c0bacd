import {execFile} from "node:child_process";
import {existsSync, mkdirSync, readFileSync, writeFileSync} from "node:fs";
import {dirname, join, resolve} from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {openDatabase} from "../../data-loaders/database/database.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject, packageRoot} from "../../project/project.js";

export const realData = resolve(packageRoot, "../shared/data");
export const hasRealData = existsSync(realData);
export const command = join(packageRoot, "bin/job-atlas.js");

/** Runs `job-atlas` as a user would. */
export function jobAtlas(cwd, ...args) {
  return new Promise<{code: number; stdout: string; stderr: string}>((done) => {
    execFile(process.execPath, [command, ...args], {cwd}, (error, stdout, stderr) =>
      done({code: error ? Number(error.code) : 0, stdout, stderr})
    );
  });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** A new project folder, removed when the tests end. */
export function projectFolder(name, files = {}) {
  const folder = join(process.env.JOB_ATLAS_TEST_SITES, name);
  mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

const configs = {
  sample: {base: "/jobs/"},
  nyc: {base: "/jobs/", input: join(realData, "nyc-jobs.csv")},
  xlsx: {base: "/jobs/", input: join(realData, "data_jobs_salary_monthly.xlsx")}
};

/** The folder of a project that is built once, by whichever test file asks first. Its site is in `dist`. */
export async function builtProject(name: keyof typeof configs) {
  const folder = join(process.env.JOB_ATLAS_TEST_SITES, name);
  const outcome = join(folder, "outcome.json");
  if (mkdirSync(folder, {recursive: true})) {
    writeFiles(folder, {"job-atlas.json": configs[name]});
    writeFileSync(outcome, JSON.stringify(await jobAtlas(folder, "build")));
  }
  while (!existsSync(outcome) || readFileSync(outcome).length === 0) await sleep(200);
  const {code, stderr} = JSON.parse(readFileSync(outcome, "utf8"));
  if (code !== 0) throw new Error(`The ${name} site did not build:\n${stderr}`);
  return folder;
}

/** The project's snapshot as the table `snapshot`, with none of the site's own views or functions. */
export async function plainSnapshot(folder) {
  const {parquet} = await loadSnapshot(await loadProject({cwd: folder}));
  const db = await openDatabase();
  await db.run(`create table snapshot as from '${parquet}'`);
  return db;
}
