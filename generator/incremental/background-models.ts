import type {Models} from "../../core/models.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import type {Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Log} from "../../project/log.js";
import type {Project} from "../../project/project.js";
import {startProcess, type ServiceProcess} from "../processes/start-process.js";
import type {ModelsService} from "./models-process.js";

/** With fewer quoted salaries than this, training is faster than starting a process. */
const minQuotesForProcess = 1000;

/** Loads the snapshot's models. On a cache miss, a child process trains them while the pages are computed. */
export function loadModelsInBackground(
  project: Project,
  snapshot: Snapshot
): {models: Promise<Models>; stop(): Promise<void>} {
  const {log, ...settings} = project;
  const {folder, parquet, requirements, quality, names} = snapshot;
  const hidden = withheldColumns(snapshot, project.config);
  let trainer: ServiceProcess<ModelsService> | undefined;
  let stopped = false;
  // `loadModels` calls `log.step` only to train, so overriding it moves just the training to the child process.
  const step = ((label) =>
    log.step(label, async () => {
      if (stopped) throw new Error("The build has ended.");
      trainer = startProcess(new URL("models-process.ts", import.meta.url));
      const source = {folder, parquet, requirements, quality, names} as Snapshot;
      return trainer.call("train", settings, source, hidden).finally(trainer.stop);
    })) as Log["step"];
  const isSlow = quality.pay.quoted >= minQuotesForProcess;
  const models = loadModels(isSlow ? {...project, log: {...log, step}} : project, snapshot, {hidden});
  // Avoid an unhandled rejection if the build fails before it awaits the models.
  const settled = models.catch(() => {});
  return {
    models,
    async stop() {
      stopped = true;
      await Promise.all([trainer?.stop(), settled]);
    }
  };
}
