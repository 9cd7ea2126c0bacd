/** A query's value after conversion: numbers of every width are numbers, dates are ISO text. */
export type Value = string | number | boolean | null | Value[] | {[field: string]: Value};

export type Row = Record<string, Value>;
