import type {Filters} from "../../../core/filters.js";
import {openDatabase, type Database} from "./database.js";
import type {EngineSettings} from "./engine-sql.js";
import type {EngineFile} from "./messages.js";

/** A database that starts on the primary wasm module, which suffices for built-in pages, and links the rest later. */
export interface EarlyDatabase {
  missing(): EngineFile[];
  prepare(wasm: Blob, settings: EngineSettings, restFails: Promise<never>): Promise<void>;
  load(snapshot: Blob, filters: Filters, restFails: Promise<never>): Promise<void>;
  link(rest: Blob): Promise<void>;
  /** Work that needs the rest of the wasm waits for its download, or rejects when `restFails` does. */
  run<T>(work: (db: Database) => T, restFails: Promise<never>): Promise<T>;
}

/** Linking costs as much as a few queries, so it waits for this many idle milliseconds, unless a query needs it. */
const idleBeforeLink = 100;

export const restFailure = "Part of the query engine did not load. Reload the page.";

const sleep = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));
const compile = async (file: Blob): Promise<WebAssembly.Module> => WebAssembly.compile(await file.arrayBuffer());

/** Any page may supply the missing files, so leaving a page in mid-download does not block the next one. */
export function earlyDatabase(): EarlyDatabase {
  let first: [WebAssembly.Module, EngineSettings] | undefined;
  let postings: Parameters<Database["load"]> | undefined;
  let rest: WebAssembly.Module | undefined;
  let open: {db: Database; isLinked: boolean} | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let lastUsed = 0;
  let needsRest = false;
  let isLoading = false;
  /** Fails the query that is waiting for the rest. Its page may have gone, and it holds up every other page's. */
  let failWaiting: ((error: unknown) => void) | undefined;
  let resolveRest: () => void;
  const restLoaded = new Promise<void>((resolve) => (resolveRest = resolve));

  async function attempt<T>(work: (db: Database) => T, restFails: Promise<never>): Promise<T> {
    const [isNew, withRest] = [!open, rest];
    try {
      open ??= {db: await openDatabase(...first!, withRest), isLinked: Boolean(withRest)};
      if (withRest && !open.isLinked) await open.db.link(withRest).then(() => (open!.isLinked = true));
      if (isNew && postings) open.db.load(...postings);
      return work(open.db);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError) || withRest) throw error;
      // It called a function that is not linked yet. The trap leaves the instance corrupt, so start a new one.
      open = undefined;
      needsRest = true;
      await Promise.race([restLoaded, restFails, new Promise((_, reject) => (failWaiting = reject))]);
      return attempt(work, restFails);
    }
  }

  function run<T>(work: (db: Database) => T, restFails: Promise<never>): Promise<T> {
    const result = last.then(() => attempt(work, restFails));
    last = result.catch(() => {}).then(() => (lastUsed = performance.now()));
    return result;
  }

  return {
    run,
    missing: () =>
      Object.entries({wasm: first, snapshot: postings, restOfWasm: rest}).flatMap(([part, held]) =>
        held ? [] : (part as EngineFile)
      ),
    async prepare(wasm, settings, restFails) {
      first ??= [await compile(wasm), settings];
      await run(() => {}, restFails);
    },
    async load(snapshot, filters, restFails) {
      isLoading = true;
      const bytes = new Uint8Array(await snapshot.arrayBuffer());
      await run((db) => {
        if (postings) return;
        // A failed load can leave the database locked with no postings, so keep it only if the load succeeds.
        const loading = open;
        open = undefined;
        db.load(bytes, filters);
        open = loading;
        postings = [bytes, filters];
      }, restFails);
    },
    async link(file) {
      while (isLoading && !needsRest && performance.now() - lastUsed < idleBeforeLink) await sleep(20);
      const compiled = compile(file).then((module) => void (rest ??= module));
      // If the module arrives before the snapshot, as from a cache, make all queries wait for it.
      if (!isLoading) last = Promise.allSettled([last, compiled]);
      await compiled.catch((error: unknown) => {
        failWaiting?.(new Error(restFailure));
        throw error;
      });
      resolveRest();
      if (open) await run(() => {}, new Promise(() => {}));
    }
  };
}
