import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {builtInPages} from "../pages/source-pages.js";
import {configJsonSchema, schemaName} from "./config-json-schema.js";
import {packSelf, tarballName} from "./pack-self.js";

/** The name job-atlas is not ours on the npm registry, so each project vendors a tarball of the package. */
export const vendoredPath = `vendor/${tarballName}`;
export const vendoredSpec = `file:${vendoredPath}`;

/** Each template's name in templates/, by its path in a project. The names differ because npm never packs a .gitignore. */
const templates = {
  ".gitignore": "gitignore",
  ".github/workflows/publish.yml": "publish.yml",
  "README.md": "README.md"
};

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export interface ProjectFile {
  content: string | Buffer;
  /** An upgrade never replaces a `user` file, always a `package` file, and a `shared` one unless it was edited or deleted. */
  owner: "user" | "package" | "shared";
}

/** The files of a new project, by their path in it. */
export async function projectFiles({
  vendored,
  publishLinks
}: {
  vendored: boolean;
  publishLinks: boolean;
}): Promise<Map<string, ProjectFile>> {
  const config = {
    $schema: `./${schemaName}`,
    title: "Job Atlas",
    ...(publishLinks && {publishLinks}),
    doNotPublish: []
  };
  const packageJson = {
    private: true,
    type: "module",
    scripts: {dev: "job-atlas dev", build: "job-atlas build"},
    dependencies: {"job-atlas": vendoredSpec}
  };
  const files = new Map<string, ProjectFile>([
    ["job-atlas.json", {content: json(config), owner: "user"}],
    [schemaName, {content: json(configJsonSchema()), owner: "package"}],
    ["data/raw/.gitkeep", {content: "", owner: "user"}],
    ["package.json", {content: json(packageJson), owner: "user"}]
  ]);
  for (const [path, name] of Object.entries(templates))
    files.set(path, {content: await readFile(new URL(`templates/${name}`, import.meta.url)), owner: "shared"});
  for (const page of (await glob("**/*.md", {cwd: builtInPages})).sort())
    files.set(`src/${page}`, {content: await readFile(join(builtInPages, page)), owner: "shared"});
  if (vendored) files.set(vendoredPath, {content: await packSelf(), owner: "package"});
  return files;
}
