import {existsSync, readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {join} from "node:path";
import type {Manifest} from "../../core/manifest.js";
import {openProjectDatabase} from "../../data-loaders/database/project-database.js";
import {publishedPostings} from "../../data-loaders/publish/withheld.js";
import {packageRoot, type Project} from "../../project/project.js";
import {shortHash} from "../../project/short-hash.js";
import type {BuiltSite} from "../build-site.js";

export const manifestName = "manifest.json";

const versionedPackages = ["@duckdb/node-api", "@duckdb/duckdb-wasm", "@observablehq/framework"];

/** Figures are computed from the published columns, so those of a withheld column are null. */
export async function makeManifest({snapshot, facts, pages}: BuiltSite, project: Project): Promise<Manifest> {
  const {config} = project;
  const {read, postings, duplicates, empty, rejected} = snapshot.quality.rows;
  const quoted = facts.withheldColumns.includes("salary_avg") ? null : facts.quoted;
  return {
    format: 1,
    synthetic: snapshot.synthetic,
    inputs: snapshot.inputs,
    settings: shortHash(JSON.stringify({...config, $schema: null, input: null, qualityGates: null, changeGates: null})),
    counts: {read, postings, duplicates, empty, rejected, quoted, browserPostings: facts.browserPostings, pages},
    currency: snapshot.quality.pay.currency,
    medianSalary: await medianSalary(snapshot, project),
    firstDate: facts.firstDate,
    lastDate: facts.lastDate,
    versions: {
      "job-atlas": packageVersion(packageRoot),
      ...Object.fromEntries(versionedPackages.map((name) => [name, packageVersion(packageFolder(name))]))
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

/** Searches Node's module paths, because `require.resolve` fails for a package that does not export its package.json. */
function packageFolder(name: string): string {
  const searchPaths = createRequire(import.meta.url).resolve.paths(name)!;
  return searchPaths.map((path) => join(path, name)).find((folder) => existsSync(folder))!;
}

function packageVersion(folder: string): string {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
}
