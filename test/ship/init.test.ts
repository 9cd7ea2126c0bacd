import {appendFileSync, existsSync, readdirSync, readFileSync, rmSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {loadProject, packageRoot} from "../../project/project.js";
import {configJsonSchema, schemaName} from "../../generator/init/config-json-schema.js";
import {initProject} from "../../generator/init/init-project.js";
import {vendoredPath} from "../../generator/init/project-files.js";
import {contentHash, recordName, releasedFiles} from "../../generator/init/init-record.js";
import {releases} from "../release/releases.js";
import {projectFolder, writeFiles} from "../site/sites.js";
import {hashesOf} from "./small-project.js";

const read = (...path) => readFileSync(join(...path), "utf8");

test("a new project has every page, a valid configuration and its own copy of Job Atlas", async () => {
  const folder = join(projectFolder("init-new"), "a b/site");
  expect(await initProject(folder)).toMatchObject({kept: [], warnings: [], install: "npm install"});
  const pages = (root) => readdirSync(join(root, "src"), {recursive: true}).filter((name) => name.endsWith(".md"));
  expect(pages(folder).sort()).toEqual(pages(packageRoot).sort());
  const {config} = await loadProject({cwd: folder});
  expect(JSON.parse(read(folder, config.$schema)).properties).toHaveProperty("doNotPublish");
  expect(config.publishLinks).toBe(true);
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

test.each(releases)("knows every page of $name", (release) => {
  const pages = readdirSync(release.path("src"), {recursive: true}).filter((name) => name.endsWith(".md"));
  const known = releasedFiles[releases.indexOf(release)];
  expect(pages).toHaveLength(release.pages);
  for (const page of pages)
    expect(known[`src/${page.replaceAll("\\", "/")}`], page).toBe(contentHash(read(release.path("src", page))));
});

test.each([
  ["release-1", releases[0], false],
  ["release-2", releases[1], true],
  ["release-2, whose record is lost,", releases[1], false]
])("upgrades the unedited pages of %s and leaves edited and deleted ones so", async (_, release, hasRecord) => {
  const folder = release.project(`init-${hasRecord}`);
  if (!hasRecord) rmSync(join(folder, recordName), {force: true});
  appendFileSync(join(folder, "src/salary.md"), "Mine.");
  rmSync(join(folder, "src/trends.md"));
  writeFiles(folder, {"src/models.md": read(release.path("src/models.md")).replaceAll("\n", "\r\n")});
  const {kept, deleted} = await initProject(folder);
  expect(kept).toEqual(["job-atlas.json", "src/salary.md"]);
  // The fixture has only the pages, so the other files that its record lists count as deleted.
  const others = hasRecord ? [".gitignore", ".github/workflows/publish.yml", "README.md"] : [];
  expect(deleted).toEqual([...others, "src/trends.md"]);
  const pages = readdirSync(join(packageRoot, "src"), {recursive: true}).filter((name) => name.endsWith(".md"));
  const text = (root, page) => existsSync(join(root, "src", page)) && read(root, "src", page).replaceAll("\r\n", "\n");
  expect(pages.filter((page) => text(folder, page) !== text(packageRoot, page)).sort()).toEqual([
    "salary.md",
    "trends.md"
  ]);
  expect(read(folder, "src/salary.md")).toMatch(/Mine\.$/);
  expect(await initProject(folder)).toMatchObject({written: [], updated: [], kept, deleted});
});

test("goes by its record for pages and the workflow, and has npm take the new copy of Job Atlas", async () => {
  const workflow = ".github/workflows/publish.yml";
  const earlier = {
    "src/index.md": "# Earlier",
    "src/skills.md": "# Earlier",
    [workflow]: "name: Earlier",
    "README.md": "Hi"
  };
  const folder = projectFolder("init-recorded", {
    [recordName]: Object.fromEntries(Object.entries(earlier).map(([path, text]) => [path, contentHash(text)])),
    "src/index.md": earlier["src/index.md"],
    "src/skills.md": "# Mine",
    [workflow]: earlier[workflow],
    [schemaName]: {},
    "package.json": {name: "mine", dependencies: {"job-atlas": "file:vendor/job-atlas-0.0.1.tgz"}},
    "package-lock.json": {packages: {"node_modules/job-atlas": {integrity: "old"}, "node_modules/other": {}}}
  });
  const result = await initProject(folder);
  expect(result).toMatchObject({
    updated: [schemaName, workflow, "src/index.md"],
    deleted: ["README.md"],
    install: "npm install"
  });
  expect(result.written).toEqual(expect.arrayContaining(["src/salary.md", vendoredPath]));
  expect(JSON.parse(read(folder, "package.json"))).toEqual({
    name: "mine",
    dependencies: {"job-atlas": `file:${vendoredPath}`}
  });
  expect(JSON.parse(read(folder, "package-lock.json")).packages).toEqual({"node_modules/other": {}});

  writeFiles(folder, {"src/skills.md": earlier["src/skills.md"], [vendoredPath]: "an earlier copy"});
  expect((await initProject(folder)).updated).toEqual(["src/skills.md", vendoredPath]);
});

test("changes nothing where its record is damaged", async () => {
  const folder = projectFolder("init-damaged", {[recordName]: "<<<<<<<"});
  await expect(initProject(folder)).rejects.toThrow(/job-atlas-init.json cannot be read/);
  expect(readdirSync(folder)).toEqual([recordName]);
});

test("writes nothing where a file stands in the place of a folder", async () => {
  const folder = projectFolder("init-blocked", {data: "mine"});
  await expect(initProject(folder)).rejects.toThrow(/data is a file, where the project needs a folder/);
  expect(readdirSync(folder)).toEqual(["data"]);
});

test("the package's JSON Schema is current (if not: npm run schema)", () => {
  expect(JSON.parse(read(packageRoot, schemaName))).toEqual(configJsonSchema());
});
