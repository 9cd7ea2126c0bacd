import {existsSync, lstatSync, statSync} from "node:fs";
import {mkdir, readFile, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {makeWhole} from "../../project/rename.js";
import {UserError} from "../../project/user-error.js";
import {dependencyOf, isRemote, isVendored, useNewCopy, vendoredSource} from "./dependency.js";
import {fingerprint, firstRelease, readGivenFiles, writeGivenFiles} from "./given-files.js";
import {projectFiles, vendoredPath, type ProjectFile} from "./project-files.js";

export interface NewProject {
  /** Files that the project did not have. */
  written: string[];
  /** Files that were never edited, and now have their newer content. */
  updated: string[];
  /** Files that the user wrote or edited. */
  kept: string[];
  /** Files that the user deleted, and which stay so. */
  deleted: string[];
  /** What the kept files lack. */
  warnings: string[];
  /** The command that gives the project its Job Atlas. */
  install: string;
}

type Outcome = "written" | "updated" | "kept" | "deleted" | "current";

/** Starts a project in `folder`, or brings the one there up to date. Nothing that the user edited or deleted is undone. */
export async function initProject(folder: string): Promise<NewProject> {
  if (folder === "") throw new UserError("The folder has no name. For example: job-atlas init my-site");
  requireFolder(folder);
  const hasPackage = existsSync(join(folder, "package.json"));
  const source = hasPackage ? await dependencyOf(join(folder, "package.json")) : vendoredSource;
  const files = await projectFiles({vendored: !isRemote(source)});
  for (const path of files.keys()) requireFolder(dirname(join(folder, path)));

  const given = readGivenFiles(folder);
  const paths: Record<Outcome, string[]> = {written: [], updated: [], kept: [], deleted: [], current: []};
  await mkdir(folder, {recursive: true});
  try {
    for (const [path, projectFile] of files) {
      const file = join(folder, path);
      const outcome = await outcomeFor(file, projectFile, given[path], firstRelease[path]);
      paths[outcome].push(path);
      if (outcome === "written" || outcome === "updated") {
        await mkdir(dirname(file), {recursive: true});
        await makeWhole(file, (partial) => writeFile(partial, projectFile.content));
      }
      // An edited file keeps its old fingerprint, so that it is upgraded once the edit is undone.
      if (projectFile.owner === "shared" && !(outcome === "kept" && given[path]))
        given[path] = fingerprint(projectFile.content);
    }
  } finally {
    await writeGivenFiles(folder, given);
  }
  const {written, updated, kept, deleted, current} = paths;
  if (hasPackage && isVendored(source) && (source !== vendoredSource || !current.includes(vendoredPath)))
    await useNewCopy(folder, source);
  const warnings = kept.includes(".gitignore") ? await ignoreWarnings(join(folder, ".gitignore")) : [];
  const install = isRemote(source) || isVendored(source) ? "npm install" : `npm install ./${vendoredPath}`;
  return {written, updated, kept, deleted, warnings, install};
}

/** `given` is the file's fingerprint as this project got it, and `released` as the first release had it. */
async function outcomeFor(
  file: string,
  {content, owner}: ProjectFile,
  given?: string,
  released?: string
): Promise<Outcome> {
  const entry = lstatSync(file, {throwIfNoEntry: false});
  if (!entry) return given ? "deleted" : "written";
  const present = await readFile(file).catch(() => null);
  if (present?.equals(Buffer.from(content))) return "current";
  if (!present || !entry.isFile()) return "kept";
  if (owner === "package") return "updated";
  const found = fingerprint(present);
  if (found === fingerprint(content)) return "current";
  return found === given || found === released ? "updated" : "kept";
}

/** Throws if a file stands where this folder, or one above it, should be. */
function requireFolder(path: string): void {
  if (!existsSync(path)) return dirname(path) === path ? undefined : requireFolder(dirname(path));
  if (!statSync(path).isDirectory())
    throw new UserError(`${path} is a file, where the project needs a folder. Move it, or choose another folder.`);
}

async function ignoreWarnings(file: string): Promise<string[]> {
  const text = await readFile(file, "utf8").catch(() => "");
  const lacking = ["node_modules", "dist", "data/raw"].filter((path) => !new RegExp(`^/?${path}\\b`, "m").test(text));
  return lacking.length > 0 ? [`${file} does not list ${lacking.join(", ")}. Add what git must not commit.`] : [];
}
