import type {Models} from "../../core/models.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import type {Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Log} from "../../project/log.js";
import type {Project} from "../../project/project.js";
import {startProcess, type ServiceProcess} from "../processes/start-process.js";
import type {ModelsService} from "./models-process.js";

export interface ModelsAside {
  models: Promise<Models>;
  stop(): Promise<void>;
}

/** With fewer quotes than this, training takes less time than a process takes to start. */
const quotesWorthAProcess = 1000;

/** The snapshot's models. If they must be trained, another process does it while the pages are computed. */
export function loadModelsAside(project: Project, snapshot: Snapshot): ModelsAside {
  const {log, ...settings} = project;
  const {folder, parquet, requirements, quality} = snapshot;
  const hidden = withheldColumns(snapshot, project.config);
  let trainer: ServiceProcess<ModelsService> | undefined;
  let stopped = false;
  // Training is the one step of `loadModels`, and it takes that step only if it finds nothing in the cache.
  const step = ((label) =>
    log.step(label, async () => {
      if (stopped) throw new Error("The build has ended.");
      trainer = startProcess(new URL("models-process.ts", import.meta.url));
      const source = {folder, parquet, requirements, quality} as Snapshot;
      return trainer.call("train", settings, source, hidden).finally(trainer.stop);
    })) as Log["step"];
  const isLong = quality.pay.quoted >= quotesWorthAProcess;
  const models = loadModels(isLong ? {...project, log: {...log, step}} : project, snapshot, {hidden});
  // A build that fails for another reason never asks for them.
  const settled = models.catch(() => {});
  return {
    models,
    async stop() {
      stopped = true;
      await Promise.all([trainer?.stop(), settled]);
    }
  };
}
