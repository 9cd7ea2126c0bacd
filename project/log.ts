/** Receives progress and warnings, never a command's results. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** Runs slow work under a label such as "Reading jobs.csv", reporting its progress and duration. */
  step<T>(label: string, work: () => Promise<T>): Promise<T>;
  /** Puts off some messages until the command ends. Only the last call counts. Without it, they come at once. */
  atEnd?(print: () => void): void;
}

export const silentLog: Log = {info: () => {}, warn: () => {}, step: (_label, work) => work()};
