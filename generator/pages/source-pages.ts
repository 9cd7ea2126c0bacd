import {existsSync} from "node:fs";
import {cp, mkdir, readFile, writeFile} from "node:fs/promises";
import {basename, join} from "node:path";
import {pathToFileURL} from "node:url";
import {glob} from "tinyglobby";
import {packageRoot, type Project} from "../../project/project.js";
import type {SourcePage} from "../framework/parsed-page.js";
import {snapshotPath} from "../framework/provided-cells.js";

export const builtInPages = join(packageRoot, "src");

/** Markdown, and the page loaders for which Framework has an interpreter. */
const pageFiles = ["**/*.md", "**/*.md.{js,ts,py,r,R,rs,go,java,jl,php,sh,exe}"];

export interface PageFile extends Omit<SourcePage, "markdown"> {
  /** Relative to `folder`. */
  name: string;
  folder: string;
}

/** A project's `src/` is the whole site if it has an `index.md`. Otherwise its pages join, or replace, the built-in ones. */
export async function findPages(project: Project): Promise<PageFile[]> {
  const inFolder = async (folder: string, patterns: string[]): Promise<PageFile[]> =>
    (await glob(patterns, {cwd: folder, ignore: ["**/node_modules"]}))
      // Sort `page.md` after `page.md.js`, so that it takes precedence.
      .sort((a, b) => b.length - a.length)
      .map((name) => ({path: name.replace(/\.md(\.\w+)?$/, ""), file: `src/${name}`, name, folder}));
  const own = await inFolder(join(project.root, "src"), pageFiles);
  const builtIn = await inFolder(builtInPages, own.some(({path}) => path === "index") ? ["404.md"] : pageFiles);
  const byPath = new Map([...builtIn, ...own].map((page) => [page.path, page]));
  return [...byPath.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function readPage(
  {path, file, name, folder}: PageFile,
  runLoader: (name: string) => Promise<string>
): Promise<SourcePage> {
  const text = await (name.endsWith(".md") ? readFile(join(folder, name), "utf8") : runLoader(name));
  return {path, file, markdown: text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n")};
}

export async function builtInText(): Promise<string> {
  const files = await glob("**/*.md", {cwd: builtInPages, absolute: true});
  return (await Promise.all(files.map((file) => readFile(file, "utf8")))).join("\n");
}

/**
 * Fills Framework's source root with the project's images, modules and loaders, and the snapshot's loader. Pages are
 * passed in memory.
 */
export async function stageRoot(project: Project, root: string): Promise<void> {
  const own = join(project.root, "src");
  const isCopied = (path: string): boolean =>
    !path.endsWith(".md") && ![".observablehq", "node_modules"].includes(basename(path));
  if (existsSync(own)) await cp(own, root, {recursive: true, dereference: true, filter: isCopied});
  await mkdir(join(root, "data"), {recursive: true});
  const loader = pathToFileURL(join(builtInPages, `${snapshotPath}.ts`));
  const runner = pathToFileURL(join(packageRoot, "bin/run-typescript.js"));
  const script = `import(${JSON.stringify(runner)}).then(({runTypeScript}) => runTypeScript(${JSON.stringify(loader)}));\n`;
  await writeFile(join(root, `${snapshotPath}.js`), script);
}
