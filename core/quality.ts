import type {Finding, Subject, Verdict} from "./verdicts.js";

/** The shape of quality.json: what became of every row and cell. Shares are fractions from 0 to 1. */
export interface Quality {
  verdicts: Record<Subject, Verdict>;
  /** What the verdicts rest on, worst first. */
  findings: Finding[];
  /** How many postings have each subject. */
  coverage: Record<Subject, number>;
  rows: RowSum;
  sources: SourceQuality[];
  /** Files, sheets and archive members that hold no postings. */
  skipped: {name: string; reason: string}[];
  /** `byId + byContent = rows.duplicates`. A link is an ID. Content is every cell, or title, company, place and day. */
  duplicates: {byId: number; byContent: number};
  /** `rows` add up to `rows.rejected`. The rows themselves are in rejected_rows.csv. */
  rejected: {reason: string; rows: number}[];
  unreadable: UnreadableCells[];
  pay: PayQuality;
  /** All six levels, narrowest first. */
  imputation: ImputationLevel[];
  places: PlaceQuality;
  /** How many advertisers are agencies, boards or marketplaces, and how many postings they have. */
  staffing: {advertisers: number; postings: number};
  score: QualityScore;
  /** Choices that the pipeline made. Notes and warnings name files and columns, and never quote a cell. */
  notes: string[];
  /** The findings that may make the figures wrong, as text. */
  warnings: string[];
}

/** What the pipeline's steps collect. A note is always logged, and bears on no verdict. */
export type Remarks = Pick<Quality, "notes" | "findings">;

/** `read = postings + duplicates + empty + rejected`. */
export interface RowSum {
  read: number;
  postings: number;
  duplicates: number;
  empty: number;
  rejected: number;
}

/** One table of the input: a file, a sheet or a member of an archive. */
export interface SourceQuality {
  name: string;
  /** Such as Lightcast, NYC Jobs, LinkedIn or generic. */
  layout: string;
  rows: RowSum;
  /** The columns, or the SQL expression, that each field was read from. */
  mapping: {field: string; from: string; configured: boolean}[];
  /** Every column, in the source's order. Those left unused have `used: false`. */
  columns: SourceColumn[];
}

interface SourceColumn {
  name: string;
  used: boolean;
  /** Rows where the cell is blank or a placeholder such as N/A, and their share of the rows that have these columns. */
  missing: number;
  missingShare: number;
  /** Whether the share is over `thresholds.flagMissingShare`. */
  flagged: boolean;
}

/** The cells of one source column that could not be read, and so became null. */
export interface UnreadableCells {
  source: string;
  sourceColumn: string;
  /** The snapshot's column that these cells were meant for. Withhold the examples wherever it is withheld. */
  column: string;
  /** Such as "a date". */
  expected: string;
  cells: number;
  examples: CellExample[];
}

/** `row` is the number that a spreadsheet shows. `value` is short, and never a description, a URL or a contact. */
export interface CellExample {
  source: string;
  row: number;
  column: string;
  value: string;
}

/** Counts of postings: `quoted + imputed + unfilled = rows.postings`. */
export interface PayQuality {
  /** The ISO code of every amount. */
  currency: string;
  quoted: number;
  imputed: number;
  /** With no quote, and too few quotes in the data to impute from. */
  unfilled: number;
  /** The share of postings with no valid quote. */
  missingShare: number;
  /** Quotes that were found in a description. */
  fromDescriptions: number;
  /** Quotes that name no period, and were taken to be hourly. */
  guessedHourly: number;
  /** Postings whose only pay the source marks as predicted or imputed. */
  predicted: number;
  /** Valid quotes by pay period. `median` is annualised. */
  byPeriod: {period: string; postings: number; median: number}[];
  /** Pay that was given but counts as not quoted. Lists only the reasons that occur. */
  invalid: {reason: InvalidPayReason; postings: number; examples: CellExample[]}[];
  /** The postings of the reason "other currency", by currency. */
  currencies: {currency: string; postings: number}[];
  /** Quotes that were converted, by the currency that they were in. */
  converted: {currency: string; postings: number; rate: number}[];
  /** Quotes marked `pay_doubtful`, and the boards whose defaults or estimates are among them. */
  doubtful: {postings: number; boards: DoubtedBoard[]};
  /** Valid quotes, kept, under `lowOutlier` or over `highOutlier`. */
  outliers: {low: number; high: number; examples: CellExample[]};
  /** The pay bounds in force. They follow the country and the data, unless the configuration sets them. */
  thresholds: {minSalary: number; maxSalary: number; lowOutlier: number; highOutlier: number};
}

interface DoubtedBoard {
  board: string;
  quoted: number;
  /** How many of its quotes are doubted, and how many distinct figures those are. */
  postings: number;
  figures: number;
  /** The doubted figure that most employers share, and how many do. */
  commonest: number;
  employers: number;
}

export type InvalidPayReason = "too low" | "too high" | "other currency" | "unknown period" | "held back";

export interface ImputationLevel {
  level: number;
  /** Such as "industry + employment type", or "everything". */
  group: string;
  /** Postings whose pay this level filled. */
  postings: number;
  /** Held-out quotes that this level predicted. With none, the errors are null. */
  heldOut: number;
  /** For a year, in the site's currency. */
  meanAbsoluteError: number | null;
  /** As a share of the true pay. */
  medianRelativeError: number | null;
}

export interface PlaceQuality {
  /** Postings with a city, a state or a country, or that are placed as remote; the rest are `unknown`. */
  resolved: number;
  unknown: number;
  /** Methods are named, base64, coordinates, state, country, remote and unknown. */
  byMethod: {method: string; postings: number}[];
}

export interface QualityScore {
  /** From 0 to 100. */
  value: number;
  formula: string;
  parts: {name: string; meaning: string; share: number}[];
}
