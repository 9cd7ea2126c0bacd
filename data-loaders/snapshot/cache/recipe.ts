import {createRequire} from "node:module";
import type {Config} from "../../../project/config.js";
import {codeHash} from "./code-hash.js";

/** All that decides a snapshot besides input and settings; package.json stands for the libraries. */
const codeFiles = [
  "data-loaders/{database,read,parse,fields,sources,steps,quality,sample,snapshot}/**",
  "core/{columns,csv,format,sql-text,states}.ts",
  "data/reference/**",
  "package.json"
];

/** A hash of the pipeline's code and of the settings that it reads. A new title or gate leaves it alone. */
export async function recipeHash(config: Config): Promise<string> {
  const {columns, dateOrder, decimalMark, unknownLocation, skills, thresholds} = config;
  const engine = createRequire(import.meta.url)("@duckdb/node-api/package.json") as {version: string};
  return codeHash(codeFiles, [engine.version, columns, dateOrder, decimalMark, unknownLocation, skills, thresholds]);
}
