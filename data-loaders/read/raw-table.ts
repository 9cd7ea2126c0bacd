/** One table of a user's input (a file, a sheet, a member of an archive, a Spark folder), not yet interpreted. */
export interface RawTable {
  /** For messages and reports, with any folders below the one that was named: `jobs.csv`, `jobs.xlsx [March]`. */
  name: string;
  /** The headers, trimmed and made unique. */
  columns: string[];
  /**
   * What to put after `from`, within `scan`. Gives the rows in file order, empty ones too, and every column as VARCHAR:
   * typed dates as ISO text, typed numbers with a decimal point, lists and records as JSON. It is lazy, so columns not
   * selected cost little.
   */
  relation: string;
  /**
   * Runs the statements that read `relation`. A large file goes to DuckDB unchecked; if DuckDB then trips on it, as on
   * a ragged row or a stray quote, the file is read with care and `work` runs a second time.
   */
  scan<T>(work: () => Promise<T>): Promise<T>;
  /** Whether numbers came from typed cells (Parquet, xlsx, JSON) rather than from text that may use decimal commas. */
  typed: boolean;
  /** The number that a spreadsheet would show beside the first row. Later rows count on, passing over rejected ones. */
  firstRow: number;
  /** Rows that the reader could not split into these columns. Complete only once `relation` has been read. */
  rejects(): Promise<RejectedRow[]>;
}

/** Invisible, and dropped when a cell is cleaned. It stands between a number and the sign that only its format shows. */
export const afterFormatSign = "\u2060";

export interface RejectedRow {
  row: number;
  reason: string;
  text: string;
}
