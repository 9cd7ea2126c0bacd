import {existsSync} from "node:fs";
import {cp, mkdir, readFile, writeFile} from "node:fs/promises";
import {basename, join} from "node:path";
import {pathToFileURL} from "node:url";
import matter from "gray-matter";
import {glob} from "tinyglobby";
import type {SiteFacts} from "../../core/site-facts.js";
import {packageRoot, type Project} from "../../project/project.js";
import type {SourcePage} from "../framework/parsed-page.js";
import {snapshotPath} from "../framework/provided-cells.js";
import {applyConditions} from "./conditions.js";

export const builtInPages = join(packageRoot, "src");

function isDraft(markdown: string): boolean {
  try {
    return Boolean(matter(markdown, {}).data.draft);
  } catch {
    // Parsing the page reports it, with the file's name.
    return false;
  }
}

/** A project's `src/` is the whole site if it has an `index.md`. Otherwise its pages join, or replace, the built-in ones. */
export async function readPages(project: Project, facts: SiteFacts): Promise<SourcePage[]> {
  const own = join(project.root, "src");
  const files = new Map([["404.md", builtInPages]]);
  for (const folder of existsSync(join(own, "index.md")) ? [own] : [builtInPages, own]) {
    for (const name of await glob("**/*.md", {cwd: folder, ignore: ["**/node_modules"]})) files.set(name, folder);
  }
  const pages: SourcePage[] = [];
  for (const name of [...files.keys()].sort()) {
    const text = (await readFile(join(files.get(name)!, name), "utf8")).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    const file = `src/${name}`;
    if (!isDraft(text))
      pages.push({path: name.slice(0, -".md".length), file, markdown: applyConditions(text, file, facts)});
  }
  return pages;
}

/** Makes Framework's root: the project's own images, modules and loaders, and the snapshot's loader. Pages are written later. */
export async function stageRoot(project: Project, root: string): Promise<void> {
  const own = join(project.root, "src");
  const isCopied = (path: string): boolean =>
    !path.endsWith(".md") && ![".observablehq", "node_modules"].includes(basename(path));
  if (existsSync(own)) await cp(own, root, {recursive: true, dereference: true, filter: isCopied});
  await mkdir(join(root, "data"), {recursive: true});
  const loader = pathToFileURL(join(builtInPages, `${snapshotPath}.ts`));
  await writeFile(join(root, `${snapshotPath}.ts`), `import(${JSON.stringify(loader.href)});\n`);
}
