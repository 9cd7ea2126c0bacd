import {existsSync, readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {loadProject, packageRoot} from "../../project/project.js";
import {configJsonSchema, schemaName} from "../../generator/init/config-json-schema.js";
import {initProject} from "../../generator/init/init-project.js";
import {vendoredPath} from "../../generator/init/project-files.js";
import {projectFolder} from "../site/sites.js";
import {hashesOf} from "./small-project.js";

const read = (...path) => readFileSync(join(...path), "utf8");

test("a new project has every page, a valid configuration and its own copy of Job Atlas", async () => {
  const folder = join(projectFolder("init-new"), "a b/site");
  expect(await initProject(folder)).toMatchObject({kept: [], warnings: [], install: "npm install"});
  const pages = (root) => readdirSync(join(root, "src"), {recursive: true}).filter((name) => name.endsWith(".md"));
  expect(pages(folder).sort()).toEqual(pages(packageRoot).sort());
  const {config} = await loadProject({cwd: folder});
  expect(JSON.parse(read(folder, config.$schema)).properties).toHaveProperty("doNotPublish");
  expect(JSON.parse(read(folder, "package.json")).dependencies).toEqual({"job-atlas": `file:${vendoredPath}`});
  expect(existsSync(join(folder, vendoredPath))).toBe(true);
  expect(await initProject(folder)).toMatchObject({written: [], kept: []});
});

test("keeps a user's files, and says what they lack", async () => {
  const own = {"src/index.md": "# Mine", ".gitignore": "node_modules\n", "package.json": {name: "mine"}};
  const folder = projectFolder("init-own", own);
  const before = hashesOf(folder);
  const {kept, warnings, install} = await initProject(folder);
  expect(hashesOf(folder)).toMatchObject(before);
  expect(kept.sort()).toEqual(Object.keys(own).sort());
  expect(warnings).toEqual([expect.stringContaining("does not list dist, data/raw")]);
  expect(install).toBe(`npm install ./${vendoredPath}`);
});

test.each([
  ["github:someone/job-atlas", false],
  ["git+file:///somewhere/job-atlas", true],
  ["file:../job-atlas-0.1.0.tgz", true]
])("where Job Atlas came from %s, carrying a copy is %s", async (source, vendored) => {
  const folder = projectFolder(`init-${source.length}`, {"package.json": {dependencies: {"job-atlas": source}}});
  expect((await initProject(folder)).written.includes(vendoredPath)).toBe(vendored);
});

test("writes nothing where a file stands in the place of a folder", async () => {
  const folder = projectFolder("init-blocked", {data: "mine"});
  await expect(initProject(folder)).rejects.toThrow(/data is a file, where the project needs a folder/);
  expect(readdirSync(folder)).toEqual(["data"]);
});

test("the package's JSON Schema is current (if not: npm run schema)", () => {
  expect(JSON.parse(read(packageRoot, schemaName))).toEqual(configJsonSchema());
});
