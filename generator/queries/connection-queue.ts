import type {Database} from "../../data-loaders/database/database.js";

/** A task queue for one database connection, which is opened on first use. */
export interface ConnectionQueue {
  run<T>(task: (db: Database) => Promise<T>): Promise<T>;
  /** The connection itself, outside the queue. */
  connection(): Promise<Database>;
  isOpen(): boolean;
  /** The number of tasks queued or running. */
  pending: number;
  /** Waits for the running task and rejects those still queued. */
  close(): Promise<void>;
}

export function connectionQueue(connect: () => Promise<Database>): ConnectionQueue {
  let database: Promise<Database> | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let isClosed = false;
  const queue: ConnectionQueue = {
    pending: 0,
    connection: () => (database ??= connect()),
    isOpen: () => database !== undefined,
    run(task) {
      queue.pending++;
      const result = last.then(async () => {
        if (isClosed) throw new Error("The build has ended.");
        return task(await queue.connection());
      });
      last = result.catch(() => {}).then(() => queue.pending--);
      return result;
    },
    async close() {
      isClosed = true;
      await last;
      (await database?.catch(() => undefined))?.close();
    }
  };
  return queue;
}
