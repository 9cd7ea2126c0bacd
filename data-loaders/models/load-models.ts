import {createHash, randomUUID} from "node:crypto";
import {readFile, rename, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import type {ColumnName} from "../../core/columns.js";
import type {Models} from "../../core/models.js";
import {packageRoot, type Project} from "../../project/project.js";
import {openProjectDatabase} from "../project-database.js";
import {parquetFile} from "../query-views.js";
import type {Snapshot} from "../snapshot.js";
import type {TrainOptions} from "./train-models.js";

type Source = Pick<Snapshot, "folder" | "parquet" | "requirements">;
type Settings = Omit<TrainOptions, "requirements">;

/** All that training runs; package.json stands for the libraries. */
const codeFiles = ["data-loaders/models/**", "core/{categories,columns,estimator*,format,models}.ts", "package.json"];

/**
 * The snapshot's models, trained now or found in its folder. `hidden` columns are treated as null.
 * Several builds may call this at once: each writes the same bytes, whole or not at all.
 */
export async function loadModels(
  project: Project,
  snapshot: Source,
  {hidden = []}: {hidden?: readonly ColumnName[]} = {}
): Promise<Models> {
  const settings = {hidden: [...new Set(hidden)].sort(), minGroupQuotes: project.config.thresholds.minGroupQuotes};
  const file = join(snapshot.folder, `models-${await cacheKey(settings)}.json`);
  const cached = await readFile(file, "utf8")
    .then((text) => JSON.parse(text) as Models)
    .catch(() => null);
  if (cached) return cached;
  const models = await project.log.step("Training models", () => train(project, snapshot, settings));
  const partial = `${file}.${randomUUID()}`;
  try {
    await writeFile(partial, JSON.stringify(models));
    await rename(partial, file);
  } finally {
    await rm(partial, {force: true});
  }
  return models;
}

async function cacheKey(settings: Settings): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  for (const path of (await glob(codeFiles, {cwd: packageRoot})).sort()) {
    hash.update(path).update(await readFile(join(packageRoot, path)));
  }
  return hash.digest("hex").slice(0, 16);
}

async function train(project: Project, {parquet, requirements}: Source, settings: Settings): Promise<Models> {
  const {trainModels} = await import("./train-models.js");
  const db = await openProjectDatabase(project);
  try {
    await db.run(`create view job_postings as from ${parquetFile(parquet)}`);
    return await trainModels(db, {requirements, ...settings});
  } finally {
    db.close();
  }
}
