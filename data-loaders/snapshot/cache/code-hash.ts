import {createHash} from "node:crypto";
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {packageRoot} from "../../../project/project.js";

/** A hash of some of the package's own files and of the settings that they read: the key of what they make. */
export async function codeHash(patterns: string[], settings: unknown): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  const paths = (await glob(patterns, {cwd: packageRoot})).sort();
  const contents = await Promise.all(paths.map((path) => readFile(join(packageRoot, path))));
  paths.forEach((path, index) => hash.update(path).update(contents[index]!));
  return hash.digest("hex");
}
