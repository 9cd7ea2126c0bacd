import type {Database} from "./database.js";

/**
 * Runs two jobs at once, for work that DuckDB cannot share between threads. The second gets a connection of its own,
 * with the same tables but no variables. A failure is raised only once both have ended, so `db` is safe to close.
 */
export async function runConcurrently<A, B>(
  db: Database,
  first: () => Promise<A>,
  second: (side: Database) => Promise<B>
): Promise<[A, B]> {
  const side = await db.session();
  const jobs = [first(), second(side)] as const;
  await Promise.allSettled(jobs);
  side.close();
  return [await jobs[0], await jobs[1]];
}
