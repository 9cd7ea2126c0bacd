import {createHash} from "node:crypto";
import {readFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {join} from "node:path";
import {glob} from "tinyglobby";
import type {Config} from "../../project/config.js";
import {packageRoot} from "../../project/project.js";

/** All that decides a snapshot besides input and settings; package.json stands for the libraries. */
const codeFiles = [
  "data-loaders/{read,sources,stage,clean,enrich,impute,quality,places,skills,sample,cache}/**",
  "data-loaders/{database,run-pipeline,side-by-side,snapshot}.ts",
  "core/{columns,csv,format,sql-text,states}.ts",
  "data/reference/**",
  "package.json"
];

/** A hash of the pipeline's code and of the settings that it reads. A new title or gate leaves it alone. */
export async function recipeHash(config: Config): Promise<string> {
  const {columns, dateOrder, decimalMark, unknownLocation, skills, thresholds} = config;
  const engine = createRequire(import.meta.url)("@duckdb/node-api/package.json") as {version: string};
  const hash = createHash("sha256");
  hash.update(JSON.stringify([engine.version, columns, dateOrder, decimalMark, unknownLocation, skills, thresholds]));
  const paths = (await glob(codeFiles, {cwd: packageRoot})).sort();
  const contents = await Promise.all(paths.map((path) => readFile(join(packageRoot, path))));
  paths.forEach((path, index) => hash.update(path).update(contents[index]!));
  return hash.digest("hex");
}
