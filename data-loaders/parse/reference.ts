import {readFileSync} from "node:fs";

export function readReference<T = Record<string, string[]>>(name: string): T {
  return JSON.parse(readFileSync(new URL(`../../data/reference/${name}.json`, import.meta.url), "utf8"));
}
