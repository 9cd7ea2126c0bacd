import {cpSync, existsSync, lstatSync, readdirSync, readFileSync} from "node:fs";
import {join, relative} from "node:path";
import {pathToFileURL} from "node:url";
import {list} from "tar";
import {beforeAll, expect, test} from "vitest";
import {packageRoot} from "../../project/project.js";
import {tarballName} from "../../generator/init/pack-self.js";
import {projectFolder, writeFiles} from "../site/sites.js";
import {hashesOf, onePage, postingsCsv, run, succeed} from "./small-project.js";

const install = ["install", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
const consumer = {
  "package.json": {private: true, type: "module"},
  "jobs.csv": postingsCsv(21),
  "src/index.md": onePage
};
let tarball, fromTarball, fromGit;

beforeAll(async () => {
  const source = projectFolder("source");
  const isSource = (path) => !/^(node_modules|dist|\.git|\.job-atlas|data[\\/]raw)$/.test(relative(packageRoot, path));
  cpSync(packageRoot, source, {recursive: true, filter: isSource});
  const git = (...args) =>
    succeed(source, "git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args]);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--message", "Source");
  writeFiles(source, {"data/raw/licensed.csv": "title\nSecret\n"});
  await succeed(source, "npm", ["pack"]);
  tarball = join(source, tarballName);
  [fromTarball, fromGit] = ["from-tarball", "from-git"].map((name) => projectFolder(name, consumer));
  await Promise.all([
    succeed(fromTarball, "npm", [...install, tarball]),
    succeed(fromGit, "npm", [...install, `git+${pathToFileURL(source)}`])
  ]);
});

/** Folders too, whose times show a file that came and went. */
function listing(folder) {
  return ["", ...readdirSync(folder, {recursive: true})].map(
    (path) => `${path} ${lstatSync(join(folder, path)).mtimeMs}`
  );
}

function entriesOf(file) {
  const paths = [];
  list({file, sync: true, onReadEntry: ({path}) => paths.push(path)});
  return paths.sort();
}

test("builds the same site from a tarball and from git, and writes nothing in node_modules", async () => {
  await Promise.all(
    [fromTarball, fromGit].map(async (folder) => {
      const before = listing(join(folder, "node_modules"));
      const said = await succeed(folder, "npx", [
        "--no",
        "--offline",
        "--",
        "job-atlas",
        "build",
        "--data",
        "jobs.csv"
      ]);
      expect(said).toContain("from 21 postings");
      expect(listing(join(folder, "node_modules"))).toEqual(before);
    })
  );
  expect(readFileSync(join(fromGit, "dist/index.html"), "utf8")).toContain("Firm 2");
  expect(hashesOf(join(fromGit, "dist"))).toEqual(hashesOf(join(fromTarball, "dist")));
});

test("packs no postings or tests, and an installed copy starts a project that carries the same package", async () => {
  const packed = entriesOf(tarball);
  expect(packed).toEqual(expect.arrayContaining(["package/LICENSE", "package/CREDITS.md"]));
  expect(packed.filter((path) => /^package\/(data\/raw|test|bench)\//.test(path))).toEqual([]);
  await succeed(fromTarball, "npx", ["--no", "--", "job-atlas", "init", "mine"]);
  expect(existsSync(join(fromTarball, "mine/.gitignore"))).toBe(true);
  expect(entriesOf(join(fromTarball, "mine/vendor", tarballName))).toEqual(packed);
});

test("the manual's example passes a strict tsc and runs in plain node", async () => {
  const example = /```js\n(.*?)```/s.exec(readFileSync(join(packageRoot, "docs/api.md"), "utf8"))[1];
  writeFiles(fromTarball, {
    "example.js": example,
    "typed.ts": `${example}\n// @ts-expect-error\nquality.rows.nothing;\n// @ts-expect-error\natlas.query(1);`,
    "tsconfig.json": {compilerOptions: {strict: true, module: "nodenext", noEmit: true, types: []}, files: ["typed.ts"]}
  });
  const [checked, said] = await Promise.all([
    run(fromTarball, process.execPath, [join(packageRoot, "node_modules/typescript/bin/tsc")]),
    succeed(fromTarball, process.execPath, ["example.js"])
  ]);
  expect(checked).toMatchObject({code: 0, stdout: ""});
  expect(said).toContain("21 postings");
  expect(said).toContain("{ state: 'TX', median: 60000 }");
  expect(said).toContain("# What changed");
  expect(said).toContain("The SQL failed");
  expect(existsSync(join(fromTarball, "processed/clean_job_data.csv"))).toBe(true);
  expect(readFileSync(join(fromTarball, "site/404.html"), "utf8")).toContain('<base href="/jobs/">');
});
