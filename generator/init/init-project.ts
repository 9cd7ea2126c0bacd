import {existsSync, lstatSync, statSync} from "node:fs";
import {mkdir, readFile, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {UserError} from "../../project/user-error.js";
import {projectFiles, vendoredPath} from "./project-files.js";

export interface NewProject {
  written: string[];
  /** Files that were there already, and differ from what a new project gets. */
  kept: string[];
  /** What the kept files lack. */
  warnings: string[];
  /** The command that gives the project its Job Atlas. */
  install: string;
}

/** Adds to `folder` whichever files of a project it lacks. No file is ever changed or replaced. */
export async function initProject(folder: string): Promise<NewProject> {
  if (folder === "") throw new UserError("The folder has no name. For example: job-atlas init my-site");
  requireFolder(folder);
  const hasPackage = existsSync(join(folder, "package.json"));
  const source = hasPackage ? await dependencyOf(join(folder, "package.json")) : `file:${vendoredPath}`;
  const files = await projectFiles({vendored: !isRemote(source)});
  for (const path of files.keys()) requireFolder(dirname(join(folder, path)));

  const [written, kept]: [string[], string[]] = [[], []];
  for (const [path, content] of files) {
    const file = join(folder, path);
    if (lstatSync(file, {throwIfNoEntry: false})) {
      const present = await readFile(file).catch(() => null);
      if (!present?.equals(Buffer.from(content))) kept.push(path);
      continue;
    }
    await mkdir(dirname(file), {recursive: true});
    await writeFile(file, content, {flag: "wx"});
    written.push(path);
  }
  const warnings = kept.includes(".gitignore") ? await ignoreWarnings(join(folder, ".gitignore")) : [];
  const isListed = isRemote(source) || source === `file:${vendoredPath}`;
  return {written, kept, warnings, install: isListed ? "npm install" : `npm install ./${vendoredPath}`};
}

/** Throws if a file stands where this folder, or one above it, should be. */
function requireFolder(path: string): void {
  if (!existsSync(path)) return dirname(path) === path ? undefined : requireFolder(dirname(path));
  if (!statSync(path).isDirectory())
    throw new UserError(`${path} is a file, where the project needs a folder. Move it, or choose another folder.`);
}

async function dependencyOf(packageFile: string): Promise<unknown> {
  try {
    const {dependencies, devDependencies} = JSON.parse((await readFile(packageFile, "utf8")).replace(/^\ufeff/, ""));
    return dependencies?.["job-atlas"] ?? devDependencies?.["job-atlas"];
  } catch {
    throw new UserError(`${packageFile} cannot be read as JSON. Mend it, or choose another folder.`);
  }
}

/** Whether another machine, such as the workflow's, could install Job Atlas from here. */
function isRemote(source: unknown): boolean {
  return typeof source === "string" && /^((git\+)?(https?|ssh):|git[:@]|(github|gitlab|bitbucket):)/.test(source);
}

async function ignoreWarnings(file: string): Promise<string[]> {
  const text = await readFile(file, "utf8").catch(() => "");
  const lacking = ["node_modules", "dist", "data/raw"].filter((path) => !new RegExp(`^/?${path}\\b`, "m").test(text));
  return lacking.length > 0 ? [`${file} does not list ${lacking.join(", ")}. Add what git must not commit.`] : [];
}
