import type {Project} from "../../project/project.js";
import {checkFolder, replaceFolder} from "../../project/replace-folder.js";
import {inputPaths} from "../read/find-input.js";
import {loadSnapshot, type Snapshot} from "../snapshot/snapshot.js";
import {writeOutputs} from "./write-outputs.js";

/** Runs the pipeline, and puts the snapshot, its exports and the quality report in `out`. */
export async function processPostings(project: Project, out: string): Promise<Snapshot> {
  const folder = {command: "process", inputs: await inputPaths(project)};
  await checkFolder(out, folder);
  const snapshot = await loadSnapshot(project);
  await project.log.step("Writing the snapshot and its exports", () =>
    replaceFolder(out, (temporary) => writeOutputs(project, snapshot, temporary), folder)
  );
  return snapshot;
}
