import {readFile} from "node:fs/promises";
import {join} from "node:path";
import type {Models} from "../../core/models.js";
import type {Project} from "../../project/project.js";
import {writeFileAtomically} from "../../project/rename.js";
import {codeHash} from "../snapshot/cache/code-hash.js";
import {openProjectDatabase} from "../database/project-database.js";
import {parquetFile} from "../database/file-literal.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import type {TrainOptions} from "./train-models.js";

type Source = Pick<Snapshot, "folder" | "parquet" | "requirements" | "quality" | "names">;
type Settings = Omit<TrainOptions, "requirements">;

/** Files that invalidate cached models when they change. package.json stands for the libraries' versions. */
const codeFiles = ["data-loaders/models/**", "core/{columns,estimator*,format,models,statistics/*}.ts", "package.json"];

/**
 * Reads the snapshot's cached models, or trains them. `hidden` columns are treated as null. Concurrent builds are safe:
 * each writes the same bytes atomically.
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
    softSkills: snapshot.names.softSkills,
    outliers: thresholds
  };
  const file = join(snapshot.folder, `models-${(await codeHash(codeFiles, settings)).slice(0, 16)}.json`);
  const cached = await readFile(file, "utf8")
    .then((text) => JSON.parse(text) as Models)
    .catch(() => null);
  if (cached) return cached;
  const models = await project.log.step("Training models", () => train(project, snapshot, settings));
  await writeFileAtomically(file, JSON.stringify(models));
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
