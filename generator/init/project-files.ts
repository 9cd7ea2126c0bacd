import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {builtInPages} from "../pages/source-pages.js";
import {configJsonSchema, schemaName} from "./config-json-schema.js";
import {packSelf, tarballName} from "./pack-self.js";

/** The name job-atlas is not ours on the npm registry, so a project carries its own copy. */
export const vendoredPath = `vendor/${tarballName}`;

/** Named otherwise in templates/, because npm leaves a .gitignore out of a package. */
const templates = {
  ".gitignore": "gitignore",
  ".github/workflows/publish.yml": "publish.yml",
  "README.md": "README.md"
};

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** The files of a new project, by their path in it. */
export async function projectFiles({vendored}: {vendored: boolean}): Promise<Map<string, string | Buffer>> {
  const files = new Map<string, string | Buffer>([
    ["job-atlas.json", json({$schema: `./${schemaName}`, title: "Job Atlas", doNotPublish: []})],
    [schemaName, json(configJsonSchema())],
    ["data/raw/.gitkeep", ""],
    [
      "package.json",
      json({
        private: true,
        type: "module",
        scripts: {dev: "job-atlas dev", build: "job-atlas build"},
        dependencies: {"job-atlas": `file:${vendoredPath}`}
      })
    ]
  ]);
  for (const [path, name] of Object.entries(templates))
    files.set(path, await readFile(new URL(`templates/${name}`, import.meta.url)));
  for (const page of (await glob("**/*.md", {cwd: builtInPages})).sort())
    files.set(`src/${page}`, await readFile(join(builtInPages, page)));
  if (vendored) files.set(vendoredPath, await packSelf());
  return files;
}
