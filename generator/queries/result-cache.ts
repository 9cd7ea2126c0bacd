import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {writeFileAtomically} from "../../project/rename.js";
import {shortHash} from "../../project/short-hash.js";

/** Query results cached on disk beside the snapshot, so that a rebuild runs only new queries. */
export interface ResultCache {
  /** Concurrent calls with one key share one computation. Failures are not cached. */
  get<T>(key: string, compute: () => Promise<T>): Promise<T>;
  /** Saves the results used by this build, except the volatile ones. */
  save(isVolatile: (key: string) => boolean): Promise<void>;
}

/** `dependencies` is everything that the results depend on besides their keys and the snapshot. It names the cache file. */
export async function openResultCache(folder: string, dependencies: string): Promise<ResultCache> {
  const file = join(folder, `queries-${shortHash(dependencies)}.json`);
  const entries = await readFile(file, "utf8")
    .then(JSON.parse)
    .catch(() => []);
  const saved = new Map<string, unknown>(entries);
  const used = new Map<string, unknown>();
  const running = new Map<string, Promise<unknown>>();
  return {
    async get<T>(key: string, compute: () => Promise<T>) {
      if (used.has(key)) return used.get(key) as T;
      if (!saved.has(key) && !running.has(key)) running.set(key, compute());
      try {
        used.set(key, saved.get(key) ?? (await running.get(key)));
        return used.get(key) as T;
      } finally {
        running.delete(key);
      }
    },
    save: (isVolatile) => writeFileAtomically(file, JSON.stringify([...used].filter(([key]) => !isVolatile(key))))
  };
}
