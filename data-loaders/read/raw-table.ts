/** One table of a user's input (a file, a sheet, a member of an archive, a Spark folder), not yet interpreted. */
export interface RawTable {
  /** For messages and reports, without the folder: `jobs.csv`, `jobs.xlsx [March]`. */
  name: string;
  /** The headers, trimmed and made unique. */
  columns: string[];
  /**
   * What to put after `from`. Gives the rows in file order and every column as VARCHAR: typed dates as ISO text,
   * typed numbers with a decimal point, lists and records as JSON. It is lazy, so columns not selected cost little.
   */
  relation: string;
  /** Whether numbers came from typed cells (Parquet, xlsx, JSON) rather than from text that may use decimal commas. */
  typed: boolean;
  /** The number that a spreadsheet would show beside the first row of data. */
  firstRow: number;
  /** Rows that the reader could not split into these columns. Complete only once `relation` has been read. */
  rejects(): Promise<RejectedRow[]>;
}

export interface RejectedRow {
  row: number;
  reason: string;
  text: string;
}
