import {createHash} from "node:crypto";
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {packageRoot} from "../../../project/project.js";

/** A cache key: a hash of the package's files that match `patterns`, and of `settings`. */
export async function codeHash(patterns: string[], settings: unknown): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  const paths = (await glob(patterns, {cwd: packageRoot})).sort();
  const contents = await Promise.all(paths.map((path) => readFile(join(packageRoot, path))));
  paths.forEach((path, index) => hash.update(path).update(contents[index]!));
  return hash.digest("hex");
}
