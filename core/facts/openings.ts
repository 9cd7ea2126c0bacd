/** What the data can say of postings opening and closing. */
export interface OpeningFacts {
  /** The days, about a week or more apart, on which open postings can be counted. Empty unless `countsOpen`. */
  countedDays: string[];
  countsOpen: boolean;
  /** Whether closings are known closely enough to estimate how long postings stay open. */
  givesTimeOpen: boolean;
  /** The dates of the last two whole exports, where the input is a series of them. */
  lastExports: [string, string] | null;
}
