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

/** Runs one query at a time, those with the lowest `distances` first. `engine` gives null if it did not load. */
export function queryQueue(engine: () => Promise<Engine | null>, distances: () => Map<string, number>): QueryQueue {
  let jobs: Job[] = [];
  let running = false;

  async function work(): Promise<void> {
    const started = await engine();
    while (jobs.length > 0) {
      const distance = distances();
      const job = jobs.sort((a, b) => (distance.get(a.key) ?? 0) - (distance.get(b.key) ?? 0) || 0).shift()!;
      if (started) await started.query(job.sql, job.filters).then(({rows}) => job.resolve(rows), job.reject);
      else job.resolve(null);
    }
    running = false;
  }

  return {
    add: (sql, key, filters) =>
      new Promise((resolve, reject) => {
        jobs.push({sql, key, filters, resolve, reject});
        if (running) return;
        running = true;
        // A page's blocks all ask in one turn; waiting for it to end lets those in view go first.
        setTimeout(work);
      }),
    dropWaiting() {
      for (const job of jobs) job.resolve(null);
      jobs = [];
    }
  };
}
