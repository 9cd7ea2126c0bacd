import * as fs from "node:fs";
import {basename, dirname, join, resolve} from "node:path";
import {withFolderLock} from "./folder-lock.js";
import {renameWithRetry} from "./rename.js";
import {closeStaging, openStaging, stagingPrefix} from "./staging-folder.js";
import {asUserError} from "./system-error.js";
import {UserError} from "./user-error.js";
import {listLeafPaths, markerName, readMarker, writeMarker} from "./written-files.js";

export interface FolderOptions {
  /** The command whose earlier files are replaced; `build` by default. Files of other commands stay. */
  command?: string;
  /** Input files, which must not be replaced even if Job Atlas wrote them. */
  inputs?: string[];
}

/** A folder that holds only these counts as empty. */
const ignorableName = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\.git|\.gitkeep|\.gitignore|\.keep|lost\+found)$/;

/** Throws if `replaceFolder` would refuse this folder. Call it before slow work, to fail early. */
export async function checkFolder(out: string, options: FolderOptions = {}): Promise<void> {
  await withStaging(out, options, async () => {});
}

/**
 * Has `write` fill a temporary folder, then puts that in the place of `out`. Until then `out` is untouched, so an
 * error, a kill or a full disk leaves the last good output. Files that this command did not write are kept.
 */
export async function replaceFolder(
  out: string,
  write: (temporaryFolder: string) => Promise<void>,
  options: FolderOptions = {}
): Promise<void> {
  const {command = "build"} = options;
  await withStaging(out, options, async (target, staging, inside) => {
    const fresh = join(staging, "new");
    await write(fresh);
    const written = listLeafPaths(fresh);
    await withFolderLock(target, () => {
      const marker = readMarker(target) ?? {};
      const present = listLeafPaths(target).filter((leaf) => !leaf.startsWith(stagingPrefix(target)));
      const ours = new Set(Object.values(marker).flat());
      const foreign = present.filter((leaf) => !ours.has(leaf));
      assertNoCollision(out, target, foreign, written);

      const isWritten = new Set(written);
      const earlier = new Set(marker[command]);
      for (const [name, leaves] of Object.entries(marker)) marker[name] = leaves.filter((leaf) => !isWritten.has(leaf));
      writeMarker(fresh, {...marker, [command]: written});
      const untouched = present.filter((leaf) => !isWritten.has(leaf));
      const stale = untouched.filter((leaf) => earlier.has(leaf));
      const kept = untouched.filter((leaf) => !earlier.has(leaf));
      if (inside) moveIn(fresh, target, written, stale);
      else swap(fresh, target, join(staging, "old"), kept);
    });
  });
}

async function withStaging(
  out: string,
  options: FolderOptions,
  work: (target: string, staging: string, inside: boolean) => Promise<void>
): Promise<void> {
  if (out === "") throw new UserError("The output folder has no name. Give one with --out.");
  const target = realPath(resolve(out));
  const {folder, inside} = await withFolderLock(target, () => {
    assertReplaceable(out, target, options);
    return openStaging(target);
  }).catch((error: unknown) => {
    throw asUserError(error, out) ?? new UserError(`${out}: this folder cannot be made. Choose another with --out.`);
  });
  try {
    await work(target, folder, inside);
  } catch (error) {
    throw asUserError(error, out) ?? error;
  } finally {
    closeStaging(target, folder);
  }
}

/** Resolves symbolic links, also in a path whose last parts do not exist yet. */
function realPath(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function assertReplaceable(out: string, target: string, {command = "build", inputs = []}: FolderOptions): void {
  if (!fs.existsSync(target)) return;
  if (!fs.statSync(target).isDirectory()) throw new UserError(`${out} is a file. Give --out a new or empty folder.`);
  fs.accessSync(target, fs.constants.W_OK);
  const marker = readMarker(target);
  const other = fs
    .readdirSync(target)
    .find((name) => !ignorableName.test(name) && !name.startsWith(stagingPrefix(target)));
  if (!marker && other) {
    throw new UserError(
      `${out} holds files that Job Atlas did not write, such as ${other}, and was left as it is.\n` +
        "Give --out a new or empty folder."
    );
  }
  const replaced = new Set(marker?.[command]?.map((leaf) => join(target, leaf)));
  const input = inputs.find((path) => replaced.has(fs.realpathSync(path)));
  if (input)
    throw new UserError(`${input} is the input, and writing to ${out} would replace it. Choose another --out.`);
}

function assertNoCollision(out: string, target: string, foreign: string[], written: string[]): void {
  // Names are compared without case, as Windows and macOS do.
  const files = new Set(written.map((leaf) => leaf.toLowerCase()));
  const folders = new Set([...files].flatMap(ancestorFolders));
  const clash = foreign.find((leaf) => {
    if (fs.lstatSync(join(target, leaf)).isDirectory()) return false;
    const name = leaf.toLowerCase();
    return folders.has(name) || [name, ...ancestorFolders(name)].some((path) => files.has(path));
  });
  if (clash) {
    throw new UserError(
      `${join(out, clash)} was not written by Job Atlas and is in the way. Move it, or choose another --out.`
    );
  }
}

function ancestorFolders(leaf: string): string[] {
  return [...leaf.matchAll(/\//g)].map(({index}) => leaf.slice(0, index));
}

/** Replaces `target` by two renames. Kept files are hard-linked, not moved, so the old folder stays complete until then. */
function swap(fresh: string, target: string, old: string, kept: string[]): void {
  for (const leaf of kept) linkOrCopy(join(target, leaf), join(fresh, leaf));
  if (fs.existsSync(target)) {
    for (const folder of new Set(["", ...kept.flatMap(ancestorFolders)])) {
      fs.chmodSync(join(fresh, folder), fs.statSync(join(target, folder)).mode);
    }
    renameWithRetry(target, old);
  }
  renameWithRetry(fresh, target);
}

function linkOrCopy(from: string, to: string): void {
  fs.mkdirSync(dirname(to), {recursive: true});
  if (fs.lstatSync(from).isSymbolicLink()) return fs.symlinkSync(fs.readlinkSync(from), to);
  try {
    fs.linkSync(from, to);
  } catch {
    fs.cpSync(from, to, {recursive: true, preserveTimestamps: true});
  }
}

/** The fallback for a folder that cannot be renamed: moves the new files in one by one, then removes the stale ones. */
function moveIn(fresh: string, target: string, written: string[], stale: string[]): void {
  for (const leaf of [markerName, ...written]) {
    fs.mkdirSync(dirname(join(target, leaf)), {recursive: true});
    renameWithRetry(join(fresh, leaf), join(target, leaf));
  }
  for (const leaf of stale) fs.rmSync(join(target, leaf), {recursive: true});
}
