/** The functions that one process offers another. Their arguments and results travel as JSON. */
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
  | {id: number; failure: {message: string; stack?: string; isUsers: boolean}};
