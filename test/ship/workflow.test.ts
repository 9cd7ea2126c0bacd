import {spawnSync} from "node:child_process";
import {createHash} from "node:crypto";
import {cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync} from "node:fs";
import {once} from "node:events";
import {createServer} from "node:http";
import {join} from "node:path";
import {expect, test} from "vitest";
import {parse} from "yaml";
import {packageRoot} from "../../project/project.js";
import {command, jobAtlas, projectFolder, writeFiles} from "../site/sites.js";
import {hashesOf, onePage, postingsCsv, run, succeed} from "./small-project.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const template = read(packageRoot, "generator/init/templates/publish.yml");
const workflow = parse(template);

function project(name, files) {
  const config = {changeGates: {maxPostingsChange: 0.3, maxMedianChange: 0.1}, doNotPublish: ["posted_date"]};
  const folder = projectFolder(name, {"package.json": {}, "job-atlas.json": config, "src/index.md": onePage, ...files});
  mkdirSync(join(folder, "node_modules/.bin"), {recursive: true});
  symlinkSync(command, join(folder, "node_modules/.bin/job-atlas"));
  return folder;
}

/** Runs the workflow's own scripts as a runner would: with no dist/, and with what the caches keep. */
async function runWorkflow(folder, env = {}) {
  for (const path of ["dist", "summary.md", "output", ".job-atlas/changes.md"])
    rmSync(join(folder, path), {recursive: true, force: true});
  const variables = {
    ...workflow.env,
    BASE: "/repo",
    GITHUB_STEP_SUMMARY: "summary.md",
    GITHUB_OUTPUT: "output",
    ...env
  };
  const steps = [...workflow.jobs.build.steps, ...workflow.jobs.deploy.steps];
  const step = (name) => run(folder, "bash", ["-e", "-c", steps.find((step) => step.name === name).run], variables);
  const built = await step("Build");
  expect((await step("Show what changed")).code).toBe(0);
  if (built.code === 0) {
    variables.MANIFEST = read(folder, "output").replace("manifest=", "");
    expect((await step("Keep the manifest that is now published")).code).toBe(0);
  }
  return {...built, summary: existsSync(join(folder, "summary.md")) ? read(folder, "summary.md") : null};
}

test("only a 404 lets a build go on with no manifest to compare with", async () => {
  const server = createServer(({url}, response) => response.writeHead(Number(url.split("/")[1])).end("{}"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const script = workflow.jobs.build.steps.find(({name}) => name?.startsWith("Fall back")).run;
  const fetchFrom = async (status, ACCEPT_CHANGE = "") => {
    const folder = projectFolder(`fetch-${status}${ACCEPT_CHANGE}`);
    const SITE = `http://127.0.0.1:${server.address().port}/${status}`;
    const {code} = await run(folder, "bash", ["-e", "-c", script], {SITE, ACCEPT_CHANGE, no_proxy: "127.0.0.1"});
    return [code, existsSync(join(folder, ".job-atlas/previous.json"))];
  };
  const outcomes = await Promise.all([fetchFrom(200), fetchFrom(404), fetchFrom(403), fetchFrom(403, "true")]);
  server.close();
  expect(outcomes).toEqual([
    [0, true],
    [0, false],
    [1, false],
    [0, false]
  ]);
});

test("the baseline is saved only after the deploy", () => {
  const savesManifest = ({uses, with: options}) =>
    /^actions\/cache(\/save)?@/.test(uses) && /previous/.test(options.path);
  const {build, deploy} = workflow.jobs;
  expect(build.steps.filter(savesManifest)).toEqual([]);
  expect(deploy.steps.map((step) => step.id === "deployment" || savesManifest(step))).toEqual([true, false, true]);
});

test("only the job that pushes the history may write, and a public repository has no cache of postings", () => {
  const writers = Object.entries(workflow.jobs).filter(([, {permissions}]) => permissions.contents === "write");
  expect(writers.map(([name]) => name)).toEqual(["keep-history"]);
  expect(JSON.stringify(writers)).not.toMatch(/secrets\.|npm|npx|checkout/);
  const cache = workflow.jobs.build.steps.find((step) => step.with?.path === ".job-atlas/snapshots");
  expect(cache.if).toBe("${{ github.event.repository.private }}");
});

test("the history passes from run to run on a branch, encrypted", async () => {
  const server = projectFolder("history-server");
  await succeed(server, "git", ["init", "--quiet", "--bare", "repo"]);
  const git = (...args) => succeed(join(server, "repo"), "git", args);
  const steps = [...workflow.jobs.build.steps, ...workflow.jobs["keep-history"].steps];
  const key = "a long and random passphrase";
  let runs = 0;

  /** A run on fresh machines, in which `build` stands for the step Build. Returns the failing step's output, if any. */
  async function runWith(build, HISTORY_KEY = key, config = {history: "data/my history"}) {
    const folder = projectFolder(`history-run-${++runs}`, {"job-atlas.json": config, "temp/output": ""});
    const variables = {
      ...workflow.env,
      HISTORY_KEY,
      HISTORY: config.history,
      GNUPGHOME: join(folder, "temp"),
      RUNNER_TEMP: join(folder, "temp"),
      GITHUB_OUTPUT: "temp/output",
      GITHUB_SERVER_URL: `file://${server}`,
      GITHUB_REPOSITORY: "repo",
      GITHUB_RUN_ID: String(runs),
      GITHUB_RUN_ATTEMPT: "1"
    };
    const step = (name) =>
      succeed(folder, "bash", ["-eo", "pipefail", "-c", steps.find((each) => each.name === name).run], variables);
    await step("Restore the history");
    if (!read(folder, "temp/output").includes("folder=")) return "no history";
    await build(folder);
    await step("Encrypt the new exports");
    if (!read(folder, "temp/output").includes("has-exports=true")) return "nothing new";
    cpSync(join(folder, "temp/exports"), join(folder, "exports"), {recursive: true});
    await step("Push the new exports");
    return "pushed";
  }
  const adding = (name) => (folder) => writeFiles(folder, {[`data/my history/${name}`]: `private ${name}`});

  expect(await runWith(null, "", {})).toBe("no history");
  await expect(runWith(null, "")).rejects.toThrow(/failed:\n::error::The history needs/);
  expect([await runWith(adding("a.parquet")), await runWith(adding("b.parquet"))]).toEqual(["pushed", "pushed"]);
  await expect(runWith(null, `not ${key}`)).rejects.toThrow(/failed:\n::error::HISTORY_KEY does not open/);
  const restored = (folder) =>
    expect(["a", "b"].map((name) => read(folder, `data/my history/${name}.parquet`))).toEqual([
      "private a.parquet",
      "private b.parquet"
    ]);
  expect(await runWith(restored)).toBe("nothing new");
  expect(await git("ls-tree", "-r", "--name-only", "job-atlas-history")).toBe("3-1/part-aa\n4-1/part-aa\n");
  expect(await git("log", "--patch", "--text", "job-atlas-history")).not.toMatch(/private|parquet/);
});

test("only a build that succeeds adds to the history", async () => {
  const files = {"job-atlas.json": {history: "data/history"}, "data/raw/jobs.csv": postingsCsv(11)};
  const folder = project("ci-history", {...files, "src/index.md": "<!-- if has no_such_column -->\n<!-- end -->"});
  expect((await runWorkflow(folder)).stderr).toContain('no column "no_such_column"');
  expect(existsSync(join(folder, "data/history"))).toBe(false);
  writeFiles(folder, {"src/index.md": onePage});
  expect((await runWorkflow(folder)).stderr).toMatch(/need 1 more export[^]*Added 1 export/);
  expect(readdirSync(join(folder, "data/history"))).toEqual([".gitignore", expect.stringMatching(/^2024-03-09-/)]);
});

test("a run with no postings fails, and builds no sample", async () => {
  const folder = project("ci-empty", {"data/raw/.gitkeep": ""});
  expect(await runWorkflow(folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("data/raw: the folder has no")
  });
  expect(existsSync(join(folder, "dist"))).toBe(false);
});

test("an implausible change is stopped until accepted, and the site's bytes depend on its input alone", async () => {
  const [full, cut] = [postingsCsv(21), postingsCsv(11, 90_000)];
  const ended = spawnSync(process.execPath, ["-e", ""]).pid;
  const left = [`pages-${ended}-abc`, `preview-${ended}`, `preview-${process.pid}`];
  const ci = project("ci", {"data/raw/jobs.csv": full});
  writeFiles(ci, Object.fromEntries(left.map((name) => [`.job-atlas/${name}/index.html`, ""])));
  const local = project("another folder", {"data/raw/jobs.csv": cut});
  const buildLocal = () => jobAtlas(local, "build", "--base", "repo");

  const [first, cold] = await Promise.all([runWorkflow(ci), buildLocal()]);
  expect([first.code, cold.code], first.stderr + cold.stderr).toEqual([0, 0]);
  expect(first.summary).toContain("no earlier build");
  expect(cold.stderr).toContain(join(".job-atlas", "changes.md"));
  expect(JSON.parse(read(ci, "dist/manifest.json"))).toMatchObject({
    inputs: [{name: "jobs.csv", sha256: createHash("sha256").update(full).digest("hex")}],
    counts: {postings: 21, quoted: 21},
    medianSalary: 60_000,
    lastDate: null,
    versions: {"@duckdb/duckdb-wasm": "1.28.0"}
  });
  expect(read(ci, "dist/404.html")).toContain('<base href="/repo/">');
  expect(readdirSync(join(ci, ".job-atlas")).filter((name) => left.includes(name))).toEqual([left[2]]);
  expect(read(ci, ".job-atlas/.gitignore")).toBe("*\n");
  const site = hashesOf(join(local, "dist"));

  writeFiles(ci, {"data/raw/jobs.csv": cut});
  writeFiles(local, {"data/raw/jobs.csv": full});
  const [stopped, kept] = await Promise.all([runWorkflow(ci), buildLocal()]);
  expect([stopped.code, kept.code]).toEqual([1, 1]);
  expect(stopped.stderr).toMatch(/from 21 to 11 .*\n.*from \$60,000 to \$95,000 .*\n.*--accept-change/);
  expect(stopped.summary).toContain("## Stopped");
  expect(hashesOf(join(local, "dist"))).toEqual(site);

  const warm = await runWorkflow(ci, {ACCEPT_CHANGE: "true", TZ: "Asia/Tokyo"});
  expect(warm.summary).toContain("## Accepted");
  expect(warm.summary).toContain("| Postings | 21 | 11 | −48% |");
  expect(read(ci, ".job-atlas/previous.json")).toBe(read(ci, "dist/manifest.json"));
  expect(hashesOf(join(ci, "dist"))).toEqual(site);
  expect(Object.keys(site).filter((path) => read(ci, "dist", path).includes(packageRoot))).toEqual([]);
});
