import {createRequire} from "node:module";
import type {Config} from "../../../project/config.js";
import {siteSettings} from "../../../project/settings/site.js";
import {codeHash} from "./code-hash.js";

/** The files that affect a snapshot. package.json stands for the libraries' versions. */
const codeFiles = [
  "data-loaders/{database,read,history,parse,fields,sources,steps,quality,sample,snapshot}/**",
  "core/{columns,csv,format,money,slug,sql-text,states,verdicts}.ts",
  "data/reference/**",
  "package.json"
];

/** The settings that do not affect a snapshot. */
const ignoredSettings = [
  "$schema",
  "title",
  "base",
  "input",
  "memoryLimit",
  "qualityGates",
  "changeGates",
  "doNotPublish",
  "publishLinks",
  "maxBrowserRows",
  "browserSampleRows",
  ...Object.keys(siteSettings)
];

/** A hash of the pipeline's code and of the settings that it reads. A new title or gate leaves it alone. */
export async function recipeHash(config: Config): Promise<string> {
  const settings = Object.entries(config).filter(([key]) => !ignoredSettings.includes(key));
  const engine = createRequire(import.meta.url)("@duckdb/node-api/package.json") as {version: string};
  return codeHash(codeFiles, [engine.version, settings]);
}
