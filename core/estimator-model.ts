import type {ChanceScores, PayScores} from "./models.js";

/** What a reader chooses from a short list. */
export const estimatorFields = ["role", "place", "experience", "education"] as const;

export type EstimatorField = (typeof estimatorFields)[number];

/** What a reader types. */
export type EstimatorDetail = "title" | "employer";

/** All that a reader can give besides skills, in the order in which `estimate` applies it. */
export const estimatorInputs = ["title", ...estimatorFields, "employer"] as const;

export type EstimatorInput = (typeof estimatorInputs)[number];

export interface EstimatorOption {
  /** An occupation; a state's postal code, a city, a country or Remote; a level; or a skill. */
  value: string;
  quoted: number;
}

export interface EstimatorScores extends PayScores {
  interval_coverage: number;
}

/** Pages need `options`, `details.employers` and the scores; the rest is for `estimate` in estimator.ts. */
export interface Estimator {
  quoted: number;
  median: number;
  /** The share of pay that the range is to hold. */
  level: number;
  /** Fewer similar postings than this bring a warning. */
  min_similar: number;
  /** Levels are lowest first, the rest most quoted first. A list is empty where the data offers no choice. */
  options: Record<EstimatorField | "skills", EstimatorOption[]>;
  /** Each held-out posting entered with all that it states but its skills. */
  scores: EstimatorScores & {chance: ChanceScores | null};
  /** The same where whole employers were held out; null where the data names too few. */
  scores_unseen_employers: EstimatorScores | null;
  /** For each set of inputs, on the postings that state them. Sets with no employer are scored on unseen employers. */
  scores_by_inputs: (EstimatorScores & {inputs: EstimatorInput[]})[];
  /** One model for each set of fields that a reader may fill in. */
  variants: EstimatorVariant[];
  /** Absent from the files of the first release. */
  details?: EstimatorDetails;
  /** The skills whose premiums may be chance, by their places in `options.skills`. Absent where `details` is. */
  unclear_skills?: number[];
  /** Beyond this many skills, their sum is scaled down to this many. */
  max_skills: number;
  /** Quoted postings by role, then by skill, in the order of `options`. */
  role_skills: number[][];
  /** Quoted postings for each combination of all fields, keyed by `cellKey`. */
  cells: SparseList;
}

/** Values under ascending whole-number keys. Each key is stored as its gap from the one before. */
export interface SparseList {
  gaps: number[];
  values: number[];
}

/** Weights and errors are whole thousandths of log pay. */
export interface EstimatorVariant {
  fields: EstimatorField[];
  intercept: number;
  /** A weight for each value of a field or pair of fields, keyed by `cellKey`. */
  terms: {fields: EstimatorField[]; weights: SparseList}[];
  skills: number[];
  errors: HeldOutErrors;
  /** Part of format 1: written empty, and the same as `errors`. */
  skills_in_role: SparseList;
  errors_with_skills: HeldOutErrors;
  /** For a title, an employer, and both. */
  blends?: Blend[];
}

/** How far a variant follows what `Estimator.details` says, as held-out pay bore out. */
export interface Blend {
  details: EstimatorDetail[];
  offset: number;
  /** For each of `details`, the percentage of its shift that applies. */
  trust: number[];
  errors: HeldOutErrors;
}

export interface HeldOutErrors {
  /** At each of `errorLevels` in estimator-weights.ts. */
  quantiles: number[];
  /** For each role, the percentage of `quantiles` that applies; empty where role is not among the fields. */
  spread: number[];
}

/** One regression on title words, employers and the fields together. A list is empty where its column is withheld. */
export interface EstimatorDetails {
  words: string[];
  /** Most quoted first. */
  employers: string[];
  employer_quotes: number[];
  terms: (DetailTerm & {weights: SparseList})[];
}

/** A phrase is two title words in a row. */
export type DetailFeature = EstimatorField | "employer" | "word" | "phrase";

/** A weight for each combination of `features`, keyed by `termKeys`. */
export interface DetailTerm {
  features: DetailFeature[];
  /** The term stands in for this field where a reader leaves it open: "Senior" in a title implies a level. */
  implies?: EstimatorField;
}
