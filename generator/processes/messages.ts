/** Functions that a child process offers its parent. Arguments and results are serialised as JSON. */
export type Service = Record<string, (...values: never[]) => Promise<unknown>>;

export interface Call {
  id: number;
  name: string;
  values: unknown[];
}

export type Reply =
  | {ready: true}
  | {event: string}
  | {id: number; result: unknown}
  | {id: number; failure: {message: string; stack?: string; isUserError: boolean}};
