import {readFile} from "node:fs/promises";
import {join} from "node:path";
import type {Models} from "../../core/models.js";
import type {Project} from "../../project/project.js";
import {writeWhole} from "../../project/rename.js";
import {codeHash} from "../snapshot/cache/code-hash.js";
import {openProjectDatabase} from "../database/project-database.js";
import {parquetFile} from "../database/file-literal.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import type {TrainOptions} from "./train-models.js";

type Source = Pick<Snapshot, "folder" | "parquet" | "requirements" | "quality">;
type Settings = Omit<TrainOptions, "requirements">;

/** The code of training that the snapshot's key may not cover; package.json stands for the libraries. */
const codeFiles = ["data-loaders/models/**", "core/{columns,estimator*,format,models}.ts", "package.json"];

/**
 * The snapshot's models, trained now or found in its folder. `hidden` columns are treated as null.
 * Several builds may call this at once: each writes the same bytes, whole or not at all.
 */
export async function loadModels(
  project: Project,
  snapshot: Source,
  {hidden = []}: {hidden?: readonly string[]} = {}
): Promise<Models> {
  const {currency, thresholds} = snapshot.quality.pay;
  const settings = {
    hidden: [...new Set(hidden)].sort(),
    minGroupQuotes: project.config.thresholds.minGroupQuotes,
    currency,
    outliers: thresholds
  };
  const file = join(snapshot.folder, `models-${(await codeHash(codeFiles, settings)).slice(0, 16)}.json`);
  const cached = await readFile(file, "utf8")
    .then((text) => JSON.parse(text) as Models)
    .catch(() => null);
  if (cached) return cached;
  const models = await project.log.step("Training models", () => train(project, snapshot, settings));
  await writeWhole(file, JSON.stringify(models));
  return models;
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
