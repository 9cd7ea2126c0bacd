import {existsSync} from "node:fs";
import {mkdir, readdir, rm, stat, writeFile} from "node:fs/promises";
import {basename, join} from "node:path";
import type {Quality} from "../../core/quality.js";
import {openCacheFolder} from "../../project/cache-folder.js";
import type {Config} from "../../project/config.js";
import {configName, type Project} from "../../project/project.js";
import {asUserError} from "../../project/system-error.js";
import {UserError} from "../../project/user-error.js";
import {addEntry, makeWorkFolder, pruneEntries, readEntry} from "./cache/entries.js";
import {digest, hashInput, stampFiles, type StampedFile} from "./cache/input-hashes.js";
import {recipeHash} from "./cache/recipe.js";
import {snapshotFiles} from "./cache/snapshot-files.js";
import {withCarriedColumns} from "./carried-columns.js";
import type {Field} from "../fields/field.js";
import {fieldsOf} from "../fields/project-fields.js";
import {brokenGates} from "../quality/gates.js";
import {logQuality} from "../quality/log-quality.js";
import {findInput, type InputFile} from "../read/find-input.js";

export interface Snapshot {
  /** Changes whenever the input, the settings that matter or the pipeline's code do. */
  key: string;
  folder: string;
  fields: readonly Field[];
  /** The postings, with exactly the columns of its fields. */
  parquet: string;
  /** A Parquet file of `job_id` and `text` for at most 5,000 postings; null where the source has no text. */
  requirements: string | null;
  /** A CSV file of rejected rows; null where there are none. */
  rejected: string | null;
  synthetic: boolean;
  /** Empty for the sample. */
  inputs: {name: string; sha256: string; bytes: number}[];
  quality: Quality;
}

/** The thresholds in force: outside US dollars, the bounds of pay come from the data. */
export function thresholdsOf({quality}: Pick<Snapshot, "quality">, {thresholds}: Config): Config["thresholds"] {
  return {...thresholds, ...quality.pay.thresholds};
}

type Entry = Pick<Snapshot, "key" | "folder" | "inputs" | "quality">;

/**
 * The project's postings: from the cache, or else by running the pipeline. Several builds may call this at once.
 * Either way the log hears how the input was read, and data that breaks a quality gate is an error.
 */
export async function loadSnapshot(configured: Project): Promise<Snapshot> {
  const inputs = await findInput(configured);
  const project = await withCarriedColumns(configured, inputs);
  const fields = fieldsOf(project);
  const synthetic = inputs.length === 0;
  if (synthetic) {
    project.log.warn(
      "No input was given, so these are synthetic sample postings. Use --data, or put files in data/raw/."
    );
  }
  const entry = await findOrMake(project, inputs).catch((error: unknown) => {
    throw asUserError(error) ?? error;
  });
  logQuality(entry.quality, project.log);

  const path = (file: keyof typeof snapshotFiles): string => join(entry.folder, snapshotFiles[file]);
  const broken = brokenGates(entry.quality, project.config.qualityGates);
  if (broken.length > 0) {
    throw new UserError(
      `${configName(project)}: the data does not pass its quality gates.\n${broken.join("\n")}\n` +
        `Mend the input or change the gate. The details are in ${path("quality")}`
    );
  }
  const [requirements, rejected] = [path("requirements"), path("rejected")].map((file) =>
    existsSync(file) ? file : null
  );
  return {...entry, fields, parquet: path("parquet"), requirements: requirements!, rejected: rejected!, synthetic};
}

/**
 * A key is an outline (code, settings, names and sizes) and a hash of the content. Where no entry has the outline,
 * none can match, so the pipeline starts at once and the input is hashed meanwhile.
 */
async function findOrMake(project: Project, inputs: InputFile[]): Promise<Entry> {
  await openCacheFolder(project);
  const entries = join(project.cacheFolder, "snapshots");
  await mkdir(entries, {recursive: true});
  const files = await Promise.all(inputs.map(stampFiles));
  const shapes = inputs.map(({name, named}, index) => [name, named, files[index]!.map(({bytes}) => bytes)]);
  const outline = digest([await recipeHash(project.config), shapes]).slice(0, 12);
  const mayBeCached = (await readdir(entries)).some((name) => name.startsWith(outline));

  const hashing = new AbortController();
  const identified = (async () => {
    const hashed: Snapshot["inputs"] = [];
    for (const [index, {name}] of inputs.entries()) {
      const sha256 = await hashInput(files[index]!, join(project.cacheFolder, "hashes"), hashing.signal);
      hashed.push({name, sha256, bytes: sizeOf(files[index]!)});
    }
    const key = outline + digest(hashed).slice(0, 20);
    return {key, folder: join(entries, key), inputs: hashed};
  })();
  // Its failure is raised where it is awaited.
  identified.catch(() => {});
  const cached = mayBeCached ? await readEntry((await identified).folder) : null;
  if (cached) return {...(await identified), quality: cached};

  const workFolder = await makeWorkFolder(entries);
  try {
    await pruneEntries(entries);
    const outFolder = join(workFolder, "snapshot");
    await mkdir(outFolder);
    const {runPipeline} = await import("./run-pipeline.js");
    const source = inputs.length > 0 ? {inputs, inputBytes: sizeOf(files.flat())} : await makeSample(workFolder);
    const quality = await runPipeline(project, {...source, workFolder, outFolder});
    await writeFile(join(outFolder, snapshotFiles.quality), `${JSON.stringify(quality, null, 2)}\n`);
    const entry = await identified;
    await requireUnchanged(inputs, files);
    await addEntry(outFolder, entry.folder);
    return {...entry, quality};
  } finally {
    hashing.abort();
    await rm(workFolder, {recursive: true, force: true});
  }
}

function sizeOf(files: StampedFile[]): number {
  return files.reduce((sum, {bytes}) => sum + bytes, 0);
}

async function makeSample(folder: string): Promise<{inputs: InputFile[]; inputBytes: number}> {
  const {writeSample} = await import("../sample/write-sample.js");
  const path = join(folder, "synthetic_sample.csv");
  await writeSample(path);
  return {inputs: [{name: basename(path), paths: [path], named: true}], inputBytes: (await stat(path)).size};
}

/** A result must never be kept under the hash of other bytes than those it was made from. */
async function requireUnchanged(inputs: InputFile[], before: StampedFile[][]): Promise<void> {
  for (const [index, input] of inputs.entries()) {
    if (digest(await stampFiles(input)) === digest(before[index])) continue;
    throw new UserError(`${input.name} changed while it was being read. Run the command again once it is complete.`);
  }
}
