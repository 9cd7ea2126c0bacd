import {cpSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {packageRoot} from "../../project/project.js";
import {projectFolder} from "../site/sites.js";

/** What commit cd92f0e wrote and gave out. These files are never changed. */
export const released = join(packageRoot, "test/fixtures/release-1");

export const releasedConfig = JSON.parse(readFileSync(join(released, "job-atlas.json"), "utf8"));

/** A project as a user of that release has it: its pages, its configuration and made-up postings. */
export function releasedProject(name) {
  const folder = projectFolder(name);
  for (const path of ["src", "job-atlas.json"]) cpSync(join(released, path), join(folder, path), {recursive: true});
  cpSync(join(released, "jobs.csv"), join(folder, "data/raw/jobs.csv"));
  return folder;
}
