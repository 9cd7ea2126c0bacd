import {cpSync, existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {recordName} from "../../generator/init/init-record.js";
import {packageRoot} from "../../project/project.js";
import {projectFolder} from "../site/sites.js";

function fixture(name) {
  const path = (...parts) => join(packageRoot, "test/fixtures", name, ...parts);
  const json = (file) => JSON.parse(readFileSync(path(file), "utf8"));
  return {
    name,
    path,
    json,
    config: json("job-atlas.json"),
    /** A copy as its user has it: pages, configuration, made-up postings and any record that `init` left. */
    project(purpose) {
      const folder = projectFolder(`${name.replace("/", "-")}-${purpose}`);
      for (const file of ["src", "job-atlas.json", recordName].filter((file) => existsSync(path(file))))
        cpSync(path(file), join(folder, file), {recursive: true});
      cpSync(path("jobs.csv"), join(folder, "data/raw/jobs.csv"));
      return folder;
    }
  };
}

/** What commits cd92f0e and 96a9ab5 wrote and gave out. These files are never changed. */
export const releases = [
  {...fixture("release-1"), pages: 13},
  {...fixture("release-2"), pages: 14}
];

/** A project of 96a9ab5 with extra columns `url`, `metro`, `province` and `closed_date`, and its own `src/pay.md`. */
export const ownNames = fixture("release-2/own-names");

/** The public names of 96a9ab5, by kind. */
export const releasedSurface = releases[1].json("surface.json");
