import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {writeWhole} from "../../project/rename.js";
import {shortHash} from "../../project/short-hash.js";

/** Answers that are kept with the snapshot, so that a rebuild works out only new ones. */
export interface KeptResults {
  answer<T>(key: string, work: () => Promise<T>): Promise<T>;
  /** Keeps those that were asked for, but for the keys that `mayChange`. */
  save(mayChange: (key: string) => boolean): Promise<void>;
}

/** `setUp` is all that the answers depend on, besides their keys and the snapshot. */
export async function openKeptResults(folder: string, setUp: string): Promise<KeptResults> {
  const file = join(folder, `queries-${shortHash(setUp)}.json`);
  const kept = new Map<string, unknown>(
    await readFile(file, "utf8")
      .then(JSON.parse)
      .catch(() => [])
  );
  const used = new Map<string, unknown>();
  const running = new Map<string, Promise<unknown>>();
  return {
    async answer<T>(key: string, work: () => Promise<T>) {
      if (used.has(key)) return used.get(key) as T;
      if (!kept.has(key) && !running.has(key))
        running.set(
          key,
          work().finally(() => running.delete(key))
        );
      used.set(key, kept.get(key) ?? (await running.get(key)));
      return used.get(key) as T;
    },
    save: (mayChange) => writeWhole(file, JSON.stringify([...used].filter(([key]) => !mayChange(key))))
  };
}
