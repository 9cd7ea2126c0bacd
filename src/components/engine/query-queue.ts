import type {Filters} from "../../../core/filters.js";
import type {Row} from "../../../core/rows.js";
import type {Engine} from "./engine.js";

interface Job {
  sql: string;
  key: string;
  filters: Filters;
  resolve(rows: Row[] | null): void;
  reject(error: unknown): void;
}

export interface QueryQueue {
  /** Null where the query was dropped before it ran, or the engine did not load. */
  add(sql: string, key: string, filters: Filters): Promise<Row[] | null>;
  dropWaiting(): void;
}

export interface QueueEffects {
  /** Null if it did not load. */
  engine(): Promise<Engine | null>;
  /** By query key, in page order, the distance from the viewport to its nearest figure. Unlisted keys run last. */
  distances(): Map<string, number>;
  /** Resolves once the results so far have been painted. */
  painted(): Promise<void>;
}

/** Sends the visible figures' queries together, waits for a paint, then runs the rest one by one, nearest first. */
export function queryQueue({engine, distances, painted}: QueueEffects): QueryQueue {
  let jobs: Job[] = [];
  let running = false;
  let skipPaintWait = (): void => {};

  async function work(): Promise<void> {
    running = true;
    const started = await engine();
    const run = async (job: Job): Promise<void> =>
      started ? started.query(job.sql, job.filters).then(({rows}) => job.resolve(rows), job.reject) : job.resolve(null);
    while (jobs.length > 0) {
      const known = distances();
      const distance = ({key}: Job): number => known.get(key) ?? Number.MAX_VALUE;
      const inView = jobs.filter((job) => distance(job) === 0).length;
      const order = [...known.keys()];
      jobs.sort((a, b) => distance(a) - distance(b) || order.indexOf(a.key) - order.indexOf(b.key));
      const batch = jobs.splice(0, inView || 1);
      await Promise.all(batch.map(run));
      const more = jobs.some((job) => distance(job) === 0);
      if (inView > 0 && !more)
        await Promise.race([painted(), new Promise<void>((resolve) => (skipPaintWait = resolve))]);
    }
    running = false;
  }

  return {
    add: (sql, key, filters) =>
      new Promise((resolve, reject) => {
        jobs.push({sql, key, filters, resolve, reject});
        if (!running) void work();
      }),
    dropWaiting() {
      for (const job of jobs) job.resolve(null);
      jobs = [];
      skipPaintWait();
    }
  };
}
