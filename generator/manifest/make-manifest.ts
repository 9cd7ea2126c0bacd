import {existsSync, readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {join} from "node:path";
import type {Manifest} from "../../core/manifest.js";
import {digest} from "../../data-loaders/snapshot/cache/input-hashes.js";
import {openProjectDatabase} from "../../data-loaders/database/project-database.js";
import {publishedPostings} from "../../data-loaders/publish/withheld.js";
import {packageRoot, type Project} from "../../project/project.js";
import type {BuiltSite} from "../build-site.js";

export const manifestName = "manifest.json";

const engines = ["@duckdb/node-api", "@duckdb/duckdb-wasm", "@observablehq/framework"];

/** Figures come from the postings as published, so a withheld column gives none. */
export async function makeManifest({snapshot, facts, pages}: BuiltSite, project: Project): Promise<Manifest> {
  const {config} = project;
  const {read, postings, duplicates, empty, rejected} = snapshot.quality.rows;
  const quoted = facts.withheldColumns.includes("salary_avg") ? null : facts.quoted;
  return {
    format: 1,
    synthetic: snapshot.synthetic,
    inputs: snapshot.inputs,
    settings: digest({...config, $schema: null, input: null, qualityGates: null, changeGates: null}).slice(0, 16),
    counts: {read, postings, duplicates, empty, rejected, quoted, browserPostings: facts.browserPostings, pages},
    currency: snapshot.quality.pay.currency,
    medianSalary: await medianSalary(snapshot, project),
    firstDate: facts.firstDate,
    lastDate: facts.lastDate,
    versions: {
      "job-atlas": versionIn(packageRoot),
      ...Object.fromEntries(engines.map((name) => [name, versionIn(folderOf(name))]))
    }
  };
}

async function medianSalary(snapshot: BuiltSite["snapshot"], project: Project): Promise<number | null> {
  const db = await openProjectDatabase(project);
  try {
    const [row] = await db.rows<{median: number | null}>(
      `select round(median(salary_avg), 2) as median from (${publishedPostings(snapshot, project.config)})`
    );
    return row!.median;
  } finally {
    db.close();
  }
}

/** Not every package exports its package.json, so it is looked for where Node would look. */
function folderOf(name: string): string {
  const places = createRequire(import.meta.url).resolve.paths(name)!;
  return places.map((place) => join(place, name)).find((folder) => existsSync(folder))!;
}

function versionIn(folder: string): string {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
}
