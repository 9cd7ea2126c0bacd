/** Where progress and warnings go. Results never do. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** Runs long work under a label such as "Reading jobs.csv", showing that it is alive and how long it took. */
  step<T>(label: string, work: () => Promise<T>): Promise<T>;
}

export const silentLog: Log = {info: () => {}, warn: () => {}, step: (_label, work) => work()};
