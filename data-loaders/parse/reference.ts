import {readFileSync} from "node:fs";
import {createRequire} from "node:module";

export function readReference<T = Record<string, string[]>>(name: string): T {
  return JSON.parse(readFileSync(new URL(`../../data/reference/${name}.json`, import.meta.url), "utf8"));
}

export function readPackageFile(specifier: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}
