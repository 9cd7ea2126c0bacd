import {existsSync} from "node:fs";
import {mkdir, readdir, readFile, rm, stat, writeFile} from "node:fs/promises";
import {basename, join} from "node:path";
import {sum} from "d3-array";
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
import {inForce, listStoredExports, type StoredExport} from "../history/stored-exports.js";
import {brokenGates} from "../quality/gates.js";
import {logQuality} from "../quality/log-quality.js";
import {findInput, type InputFile} from "../read/find-input.js";
import type {SnapshotNames} from "../steps/enrich/snapshot-names.js";
import type {ExportSummary} from "../steps/lifetimes/track-lifetimes.js";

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
  names: SnapshotNames;
  exports: ExportSummary;
}

/** The thresholds in force: outside US dollars, the bounds of pay come from the data. */
export function thresholdsOf({quality}: Pick<Snapshot, "quality">, {thresholds}: Config): Config["thresholds"] {
  return {...thresholds, ...quality.pay.thresholds};
}

type CacheEntry = Pick<Snapshot, "key" | "folder" | "inputs" | "quality">;

/**
 * The project's postings: from the cache, or else by running the pipeline. Several builds may call this at once.
 * Either way it logs how the input was read, and throws if the data fails a quality gate.
 */
export async function loadSnapshot(configured: Project): Promise<Snapshot> {
  const inputs = await findInput(configured);
  const project = await withCarriedColumns(configured, inputs);
  const fields = fieldsOf(project);
  const stored = await listStoredExports(project);
  const synthetic = inputs.length === 0 && stored.length === 0;
  if (synthetic) {
    project.log.warn(
      "No input was given, so these are synthetic sample postings. Use --data, or put files in data/raw/."
    );
  }
  const entry = await findOrMake(project, inputs, stored).catch((error: unknown) => {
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
  const ifExists = (file: string): string | null => (existsSync(file) ? file : null);
  const optional = {requirements: ifExists(path("requirements")), rejected: ifExists(path("rejected"))};
  const names: SnapshotNames = JSON.parse(await readFile(path("names"), "utf8"));
  const exports: ExportSummary = JSON.parse(await readFile(path("exports"), "utf8"));
  return {...entry, ...optional, names, exports, fields, parquet: path("parquet"), synthetic};
}

/**
 * A cache key is a prefix (a hash of code, settings, file names and sizes) followed by a hash of the content. If no
 * entry has the prefix, it is a certain miss, so the pipeline starts while the input is still being hashed.
 */
async function findOrMake(project: Project, inputs: InputFile[], stored: StoredExport[]): Promise<CacheEntry> {
  await openCacheFolder(project);
  const entries = join(project.cacheFolder, "snapshots");
  await mkdir(entries, {recursive: true});
  const files = await Promise.all(inputs.map(stampFiles));
  const shapes = inputs.map(({name, named}, index) => [name, named, files[index]!.map(({bytes}) => bytes)]);
  const prefix = digest([await recipeHash(project.config), shapes]).slice(0, 12);
  const mayBeCached = (await readdir(entries)).some((name) => name.startsWith(prefix));

  const hashing = new AbortController();
  const identified = (async () => {
    const hashed: Snapshot["inputs"] = [];
    for (const [index, {name}] of inputs.entries()) {
      const sha256 = await hashInput(files[index]!, join(project.cacheFolder, "hashes"), hashing.signal);
      hashed.push({name, sha256, bytes: sum(files[index]!, ({bytes}) => bytes)});
    }
    const key = prefix + digest([hashed, earlierExports(stored, hashed).map(({id}) => id)]).slice(0, 20);
    return {key, folder: join(entries, key), inputs: hashed};
  })();
  // Avoid an unhandled rejection: the error is thrown where the promise is awaited.
  identified.catch(() => {});
  const cached = mayBeCached ? await readEntry((await identified).folder) : null;
  if (cached) return {...(await identified), quality: cached};

  const workFolder = await makeWorkFolder(entries);
  try {
    await pruneEntries(entries);
    const outFolder = join(workFolder, "snapshot");
    await mkdir(outFolder);
    const {runPipeline} = await import("./run-pipeline.js");
    const history = {stored, exports: stored.length > 0 ? earlierExports(stored, (await identified).inputs) : []};
    const inputBytes = sum(files.flat(), ({bytes}) => bytes);
    const source = inputs.length + stored.length > 0 ? {inputs, inputBytes} : await makeSample(workFolder);
    const quality = await runPipeline(project, {...source, history, workFolder, outFolder});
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

/** The stored exports that are not in the input. Storing the input therefore changes neither the result nor its key. */
function earlierExports(stored: StoredExport[], inputs: Snapshot["inputs"]): StoredExport[] {
  return inForce(stored).filter(
    ({input, sha256}) => !inputs.some((own) => own.name === input && own.sha256 === sha256)
  );
}

async function makeSample(folder: string): Promise<{inputs: InputFile[]; inputBytes: number}> {
  const {writeSample} = await import("../sample/write-sample.js");
  const path = join(folder, "synthetic_sample.csv");
  await writeSample(path);
  return {inputs: [{name: basename(path), paths: [path], named: true}], inputBytes: (await stat(path)).size};
}

/** Throws if an input changed during the run, as the result would be cached under the wrong hash. */
async function requireUnchanged(inputs: InputFile[], before: StampedFile[][]): Promise<void> {
  for (const [index, input] of inputs.entries()) {
    if (digest(await stampFiles(input)) === digest(before[index])) continue;
    throw new UserError(`${input.name} changed while it was being read. Run the command again once it is complete.`);
  }
}
