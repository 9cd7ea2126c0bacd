import {createRequire} from "node:module";
import type {Config} from "../../../project/config.js";
import {siteSettings} from "../../../project/settings/site.js";
import {codeHash} from "./code-hash.js";

/** All that decides a snapshot besides input and settings; package.json stands for the libraries. */
const codeFiles = [
  "data-loaders/{database,read,parse,fields,sources,steps,quality,sample,snapshot}/**",
  "core/{columns,csv,format,money,sql-text,states}.ts",
  "data/reference/**",
  "package.json"
];

/** The settings that have no part in it. */
const unread = [
  "$schema",
  "title",
  "base",
  "input",
  "memoryLimit",
  "qualityGates",
  "changeGates",
  "doNotPublish",
  "maxBrowserRows",
  "browserSampleRows",
  ...Object.keys(siteSettings)
];

/** A hash of the pipeline's code and of the settings that it reads. A new title or gate leaves it alone. */
export async function recipeHash(config: Config): Promise<string> {
  const settings = Object.entries(config).filter(([key]) => !unread.includes(key));
  const engine = createRequire(import.meta.url)("@duckdb/node-api/package.json") as {version: string};
  return codeHash(codeFiles, [engine.version, settings]);
}
