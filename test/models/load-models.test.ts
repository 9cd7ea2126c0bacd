import {execFileSync} from "node:child_process";
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, beforeAll, expect, it} from "vitest";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {silentLog} from "../../project/log.js";
import {loadProject, packageRoot} from "../../project/project.js";
import {makePostings} from "./synthetic.js";

const cwd = mkdtempSync(join(tmpdir(), "job-atlas-models-"));
let project, snapshot, first;

beforeAll(async () => {
  const rows = makePostings(300).map((p) => [p.title, p.company, p.salary_avg, p.required_skills.join(";")].join());
  writeFileSync(join(cwd, "jobs.csv"), ["title,company,salary,skills", ...rows].join("\n"));
  project = await loadProject({cwd, data: ["jobs.csv"]});
  snapshot = await loadSnapshot(project);
  first = await loadModels(project, snapshot);
});
afterAll(() => rmSync(cwd, {recursive: true}));

async function load(options = {}, config = project.config) {
  let trained = false;
  const log = {...silentLog, step: (_label, work) => ((trained = true), work())};
  const models = await loadModels({...project, config, log}, snapshot, options);
  return {models, trained};
}

it("finds the same result again without training", async () => {
  expect(await load()).toEqual({models: first, trained: false});
});

it("trains again for other hidden columns or another threshold", async () => {
  expect(first.skills).not.toEqual([]);
  expect((await load({hidden: ["required_skills"]})).models.skills).toEqual([]);
  const thresholds = {...project.config.thresholds, minGroupQuotes: 25};
  expect((await load({}, {...project.config, thresholds})).models.data.min_group_quotes).toBe(25);
});

it("trains again where the cached file is damaged", async () => {
  for (const name of readdirSync(snapshot.folder).filter((name) => name.startsWith("models-"))) {
    writeFileSync(join(snapshot.folder, name), "{");
  }
  expect(await load()).toEqual({models: first, trained: true});
});

it("writes models.json from the command line", () => {
  const command = [join(packageRoot, "bin/job-atlas.js"), "models", "--data", "jobs.csv", "--out", "out"];
  expect(execFileSync(process.execPath, command, {cwd, encoding: "utf8", stdio: "pipe"})).toMatch(
    /300 held-out quotes/
  );
  expect(JSON.parse(readFileSync(join(cwd, "out/models.json"), "utf8"))).toEqual({synthetic: false, ...first});
});
