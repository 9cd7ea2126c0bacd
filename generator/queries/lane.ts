import type {Database} from "../../data-loaders/database/database.js";

/** A connection that is opened when first needed, and runs one piece of work at a time. */
export interface Lane {
  run<T>(work: (db: Database) => Promise<T>): Promise<T>;
  /** Pieces of work not yet finished. */
  waiting: number;
  /** Work that has not begun is dropped. */
  close(): Promise<void>;
}

export function lane(connect: () => Promise<Database>): Lane {
  let database: Promise<Database> | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let isClosed = false;
  const self: Lane = {
    waiting: 0,
    run(work) {
      self.waiting++;
      const result = last.then(async () => {
        if (isClosed) throw new Error("The build has ended.");
        return work(await (database ??= connect()));
      });
      last = result.catch(() => {}).then(() => self.waiting--);
      return result;
    },
    async close() {
      isClosed = true;
      await last;
      (await database?.catch(() => undefined))?.close();
    }
  };
  return self;
}
