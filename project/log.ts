/** Receives progress and warnings, never a command's results. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** Runs slow work under a label such as "Reading jobs.csv", reporting its progress and duration. */
  step<T>(label: string, work: () => Promise<T>): Promise<T>;
}

export const silentLog: Log = {info: () => {}, warn: () => {}, step: (_label, work) => work()};
