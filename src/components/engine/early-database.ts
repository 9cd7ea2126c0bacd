import type {Filters} from "../../../core/filters.js";
import {openDatabase, type Database} from "./database.js";
import type {EngineSettings} from "./engine-sql.js";
import type {Part} from "./messages.js";

/** A database that starts on the first part of the wasm, which is all that the built-in pages need. */
export interface EarlyDatabase {
  missing(): Part[];
  prepare(wasm: Blob, settings: EngineSettings, restFails: Promise<never>): Promise<void>;
  load(snapshot: Blob, filters: Filters, restFails: Promise<never>): Promise<void>;
  link(rest: Blob): Promise<void>;
  /** `restFails` ends a wait for the rest of the wasm, which is otherwise as long as its download. */
  run<T>(work: (db: Database) => T, restFails: Promise<never>): Promise<T>;
}

/** In milliseconds. Linking takes as long as a few queries, so it waits until none has come for so long, or one needs it. */
const pause = 100;

const sleep = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));
const compile = async (file: Blob): Promise<WebAssembly.Module> => WebAssembly.compile(await file.arrayBuffer());

/** Each page brings the files that are missing, so a page that is left halfway holds up no other. */
export function earlyDatabase(): EarlyDatabase {
  let first: [WebAssembly.Module, EngineSettings] | undefined;
  let postings: Parameters<Database["load"]> | undefined;
  let rest: WebAssembly.Module | undefined;
  let open: {db: Database; isWhole: boolean} | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let lastUsed = 0;
  let isStuck = false;
  let isLoading = false;
  let restHasCome: () => void;
  const restComes = new Promise<void>((resolve) => (restHasCome = resolve));

  async function attempt<T>(work: (db: Database) => T, restFails: Promise<never>): Promise<T> {
    const [isNew, withRest] = [!open, rest];
    try {
      open ??= {db: await openDatabase(...first!, withRest), isWhole: Boolean(withRest)};
      if (withRest && !open.isWhole) await open.db.link(withRest).then(() => (open!.isWhole = true));
      if (isNew && postings) open.db.load(...postings);
      return work(open.db);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError) || withRest) throw error;
      // It called a function of the rest, and was cut short in a state that nothing can mend.
      open = undefined;
      isStuck = true;
      await Promise.race([restComes, restFails]);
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
        held ? [] : (part as Part)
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
        db.load(bytes, filters);
        postings = [bytes, filters];
      }, restFails);
    },
    async link(file) {
      while (isLoading && !isStuck && performance.now() - lastUsed < pause) await sleep(20);
      const compiled = compile(file).then((module) => void (rest ??= module));
      // From a cache it is there before any query, and none need risk going without it.
      if (!isLoading) last = Promise.allSettled([last, compiled]);
      await compiled;
      restHasCome();
      if (open) await run(() => {}, new Promise(() => {}));
    }
  };
}
