import {existsSync} from "node:fs";
import {readdir, realpath, stat} from "node:fs/promises";
import {basename, dirname, join, relative, sep} from "node:path";
import {silentLog} from "../../project/log.js";
import type {Project} from "../../project/project.js";
import {suggest} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import {readMarker} from "../../project/written-files.js";
import {naturalOrder, chooseFiles, isHidden, mayHoldPostings} from "./file-choice.js";
import {partitionFolder} from "./partitions.js";

export interface InputFile {
  /** For messages and reports: the path within the folder that was named, or else the file's own name. */
  name: string;
  /** The file's path, or the paths of a Spark folder's parts. */
  paths: string[];
  /** The Spark folder, where `paths` are its Parquet parts. */
  folder?: string;
  /** Whether the user named this file itself, and not its folder or a glob. If so, it must hold postings. */
  named: boolean;
}

export const formats = "CSV, Parquet, xlsx or JSON";

/** The files to read: `--data`, else the configuration's, else data/raw/. Empty only if none is named or there. */
export async function findInput(project: Project): Promise<InputFile[]> {
  const inputs: InputFile[] = [];
  for (const path of project.input) inputs.push(...(await expand(path, project)));
  const raw = join(project.root, "data", "raw");
  const all = project.input.length === 0 && existsSync(raw) ? await walk(raw) : [];
  if (all.length > 0) inputs.push(...choose(raw, all, project));
  // A folder with only a README counts as empty. Any other file was meant as input, so do not fall back to the sample.
  const meant = all.find((path) => !/^readme|\.md$|^desktop\.ini$|^thumbs\.db$/i.test(basename(path)));
  if (inputs.length === 0 && meant) throw new UserError(`data/raw/${meant} is not a file of postings. Use ${formats}.`);
  return distinct(inputs);
}

/** The files of the input and of the history, which no command may overwrite. */
export async function inputPaths(project: Project): Promise<string[]> {
  const {historyFolder: folder} = project;
  const stored = folder && existsSync(folder) ? (await readdir(folder)).map((name) => join(folder, name)) : [];
  return [...(await findInput({...project, log: silentLog})).flatMap(({paths}) => paths), ...stored];
}

async function expand(path: string, project: Project): Promise<InputFile[]> {
  const shown = shownPath(path, project);
  if (existsSync(path)) {
    const found = await stat(path);
    if (found.isFile()) return [{name: basename(path), paths: [path], named: true}];
    if (!found.isDirectory()) throw new UserError(`${shown} is a pipe or a device. Save the postings to a file first.`);
    const inputs = choose(path, await walk(path), project);
    if (inputs.length === 0)
      throw new UserError(`${shown}: the folder has no ${formats} files. Put the postings there.`);
    return inputs;
  }

  // Only what follows the last folder that exists is a pattern, so brackets in that folder's name mean nothing.
  let base = dirname(path);
  while (!existsSync(base) && base !== dirname(base)) base = dirname(base);
  const pattern = relative(base, path).replaceAll(sep, "/");
  if (!/[*?[{]/.test(pattern)) throw await missing(path, shown, base);
  const {glob} = await import("tinyglobby");
  const files: string[] = [];
  const options = {cwd: base, onlyFiles: false, expandDirectories: false};
  for (const match of await glob(pattern.replace(/[()]/g, "\\$&"), options)) {
    files.push(...(match.endsWith("/") ? await walk(join(base, match), match) : [match]));
  }
  const inputs = choose(base, [...new Set(files)], project);
  if (inputs.length === 0) throw new UserError(`${shown}: no ${formats} file matches. Check the pattern.`);
  return inputs;
}

async function missing(path: string, shown: string, base: string): Promise<UserError> {
  if (/https?:[\\/]/.test(path)) return new UserError("Input cannot be a URL. Download the file, and give its path.");
  const absent = relative(base, path).split(sep)[0]!;
  const meant = suggest(absent, await readdir(base).catch(() => []));
  const advice = meant && meant !== absent ? `Did you mean ${meant}?` : 'Check --data, or "input" in job-atlas.json.';
  return new UserError(`${shown}: no such file or folder. ${advice}`);
}

/** Lists files recursively, with forward slashes. Follows symbolic links, and guards against cycles. */
async function walk(folder: string, prefix = "", seen = new Set<string>()): Promise<string[]> {
  const real = await realpath(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  if (existsSync(join(folder, "_delta_log"))) {
    throw new UserError(
      `${folder} is a Delta table, whose files may hold deleted rows. Write it out as plain Parquet.`
    );
  }
  const files: string[] = [];
  for (const name of (await readdir(folder)).filter((name) => !isHidden(name))) {
    const path = join(folder, name);
    if (!existsSync(path)) throw new UserError(`${path} is a link to nothing. Mend it or remove it.`);
    const found = await stat(path);
    if (found.isFile()) files.push(prefix + name);
    if (found.isDirectory()) for (const file of await walk(path, `${prefix}${name}/`, seen)) files.push(file);
  }
  // A site or models that Job Atlas wrote here are not input.
  const written = Object.entries(readMarker(folder) ?? {}).filter(([command]) => command !== "process");
  const results = new Set(written.flatMap(([, leaves]) => leaves.map((leaf) => prefix + leaf)));
  return files.filter((file) => !results.has(file));
}

function choose(folder: string, files: string[], project: Project): InputFile[] {
  const isStored = (file: string): boolean => dirname(join(folder, file)) === project.historyFolder;
  const {chosen, note} = chooseFiles(
    files.filter((file) => mayHoldPostings(file) && !isStored(file)).sort(naturalOrder)
  );
  if (note) project.log.info(`${shownPath(folder, project)}: ${note}`);
  const inputs = new Map<string, InputFile>();
  for (const file of chosen) {
    const dataset = datasetOf(file);
    const input =
      dataset === undefined
        ? {name: file, paths: [], named: false}
        : {name: dataset || basename(folder), paths: [], folder: join(folder, dataset), named: false};
    const key = dataset ?? file;
    if (!inputs.has(key)) inputs.set(key, input);
    inputs.get(key)!.paths.push(join(folder, file));
  }
  return [...inputs.values()];
}

/** The folder, above any partitions, of the table that a Parquet file is a part of; undefined if it stands alone. */
function datasetOf(file: string): string | undefined {
  const folders = file.split("/");
  const name = folders.pop()!;
  const depth = folders.length;
  while (partitionFolder.test(folders.at(-1) ?? "")) folders.pop();
  const isPart = name.endsWith(".parquet") && (folders.length < depth || /^part[-.]\d/.test(name));
  return isPart ? folders.join("/") : undefined;
}

/** Removes duplicate inputs, and prefixes clashing names with their folder. */
function distinct(inputs: InputFile[]): InputFile[] {
  const unique = [...new Map(inputs.map((input) => [input.paths.join("\0"), input])).values()];
  return unique.map((input) => {
    const clashes = unique.some((other) => other !== input && other.name === input.name);
    return clashes ? {...input, name: `${basename(dirname(input.folder ?? input.paths[0]!))}/${input.name}`} : input;
  });
}

function shownPath(path: string, {root}: Project): string {
  const inside = relative(root, path);
  return inside.startsWith("..") ? path : inside || ".";
}
