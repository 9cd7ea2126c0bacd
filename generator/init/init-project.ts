import {existsSync, lstatSync, statSync} from "node:fs";
import {mkdir, readFile, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {createAtomically} from "../../project/rename.js";
import {UserError} from "../../project/user-error.js";
import {readDependencySpec, isRemote, isVendored, updateVendoredDependency} from "./dependency.js";
import {contentHash, readInitRecord, releasedFiles, writeInitRecord} from "./init-record.js";
import {projectFiles, vendoredPath, vendoredSpec, type ProjectFile} from "./project-files.js";

export interface InitResult {
  /** Files that the project did not have. */
  written: string[];
  /** Files that were never edited, and now have their newer content. */
  updated: string[];
  /** Files that the user wrote or edited. */
  kept: string[];
  /** Files that the user deleted. They are not written again. */
  deleted: string[];
  /** Advice on the files that were kept, such as entries missing from .gitignore. */
  warnings: string[];
  /** The command that installs Job Atlas in the project. */
  install: string;
}

type Outcome = "written" | "updated" | "kept" | "deleted" | "current";

/** Starts a project in `folder`, or brings the one there up to date. Nothing that the user edited or deleted is undone. */
export async function initProject(folder: string): Promise<InitResult> {
  if (folder === "") throw new UserError("The folder has no name. For example: job-atlas init my-site");
  requireFolder(folder);
  const hasPackage = existsSync(join(folder, "package.json"));
  const spec = hasPackage ? await readDependencySpec(join(folder, "package.json")) : vendoredSpec;
  const files = await projectFiles({vendored: !isRemote(spec), publishLinks: await publishesLinks(folder)});
  for (const path of files.keys()) requireFolder(dirname(join(folder, path)));

  const record = readInitRecord(folder);
  const paths: Record<Outcome, string[]> = {written: [], updated: [], kept: [], deleted: [], current: []};
  await mkdir(folder, {recursive: true});
  try {
    for (const [path, projectFile] of files) {
      const file = join(folder, path);
      const outcome = await outcomeFor(folder, path, projectFile, record[path]);
      paths[outcome].push(path);
      if (outcome === "written" || outcome === "updated") {
        await mkdir(dirname(file), {recursive: true});
        await createAtomically(file, (temporaryFile) => writeFile(temporaryFile, projectFile.content));
      }
      // An edited file keeps its recorded hash, so that it is upgraded once the edit is undone.
      if (projectFile.owner === "shared" && !(outcome === "kept" && record[path]))
        record[path] = contentHash(projectFile.content);
    }
  } finally {
    await writeInitRecord(folder, record);
  }
  const {written, updated, kept, deleted, current} = paths;
  if (hasPackage && isVendored(spec) && (spec !== vendoredSpec || !current.includes(vendoredPath)))
    await updateVendoredDependency(folder, spec);
  const warnings = kept.includes(".gitignore") ? await ignoreWarnings(join(folder, ".gitignore")) : [];
  const install = isRemote(spec) || isVendored(spec) ? "npm install" : `npm install ./${vendoredPath}`;
  return {written, updated, kept, deleted, warnings, install};
}

/** A new project publishes links. An existing one keeps its choice, even if it has no configuration yet. */
async function publishesLinks(folder: string): Promise<boolean> {
  const config = await readFile(join(folder, "job-atlas.json"), "utf8").catch(() => undefined);
  if (config !== undefined) return config.includes('"publishLinks": true');
  return !["src/index.md", "dist", ".job-atlas"].some((path) => existsSync(join(folder, path)));
}

/** A file counts as unedited if it matches the hash that `init` recorded for it, or the copy of any release. */
async function outcomeFor(
  folder: string,
  path: string,
  {content, owner}: ProjectFile,
  recordedHash?: string
): Promise<Outcome> {
  const file = join(folder, path);
  const entry = lstatSync(file, {throwIfNoEntry: false});
  if (!entry) return recordedHash ? "deleted" : "written";
  const present = await readFile(file).catch(() => null);
  if (present?.equals(Buffer.from(content))) return "current";
  if (!present || !entry.isFile()) return "kept";
  if (owner === "package") return "updated";
  const hash = contentHash(present);
  if (hash === contentHash(content)) return "current";
  return hash === recordedHash || releasedFiles.some((release) => release[path] === hash) ? "updated" : "kept";
}

/** Throws if this path, or one of its ancestors, is a file. */
function requireFolder(path: string): void {
  if (!existsSync(path)) return dirname(path) === path ? undefined : requireFolder(dirname(path));
  if (!statSync(path).isDirectory())
    throw new UserError(`${path} is a file, where the project needs a folder. Move it, or choose another folder.`);
}

async function ignoreWarnings(file: string): Promise<string[]> {
  const text = await readFile(file, "utf8").catch(() => "");
  const missing = ["node_modules", "dist", "data/raw"].filter((path) => !new RegExp(`^/?${path}\\b`, "m").test(text));
  return missing.length > 0 ? [`${file} does not list ${missing.join(", ")}. Add what git must not commit.`] : [];
}
