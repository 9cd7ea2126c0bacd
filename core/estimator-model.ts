import type {ChanceScores, PayScores} from "./models.js";

/** The inputs that a reader chooses from a list. A metro lies within a place, and is never used without it. */
export const estimatorFields = ["role", "place", "metro", "experience", "education"] as const;

export type EstimatorField = (typeof estimatorFields)[number];

/** The inputs that a reader types. */
export type EstimatorDetail = "title" | "employer";

/** Every input except skills, in the order in which `estimate` applies them. */
export const estimatorInputs = ["title", ...estimatorFields, "employer"] as const;

export type EstimatorInput = (typeof estimatorInputs)[number];

export interface EstimatorOption {
  /** An occupation; a state's postal code, a province, a metro, a city, a country or Remote; a level; or a skill. */
  value: string;
  quoted: number;
  /** For a role, its SOC code; for a metro, the place that holds most of its quotes. */
  within?: string;
  /** For a metro, the cities with `min_similar` quotes, which are understood as it. */
  cities?: string[];
  /** True for a soft skill, which is never suggested. */
  soft?: boolean;
}

export interface EstimatorScores extends PayScores {
  interval_coverage: number;
}

/** Pages need `options`, `details.employers` and the scores; the rest is for `estimate` in estimator.ts. */
export interface Estimator {
  quoted: number;
  median: number;
  /** The nominal coverage of the prediction interval. */
  level: number;
  /** Fewer similar postings than this bring a warning. */
  min_similar: number;
  /** Levels are lowest first, the rest most quoted first. A list is empty where the data offers no choice. */
  options: Record<EstimatorField | "skills", EstimatorOption[]>;
  /** Held-out scores, with each posting entered with every input that it states, except skills. */
  scores: EstimatorScores & {chance: ChanceScores | null};
  /** The same, cross-validated by employer; null if the data names too few. */
  scores_unseen_employers: EstimatorScores | null;
  /** For each set of inputs, on the postings that state them. Sets with no employer are scored on unseen employers. */
  scores_by_inputs: (EstimatorScores & {inputs: EstimatorInput[]})[];
  /** One model for each set of fields that a reader may fill in. */
  variants: EstimatorVariant[];
  /** Absent from the files of the first release. */
  details?: EstimatorDetails;
  /** Indexes in `options.skills` of those whose premiums are not significant. Absent from the first release. */
  unclear_skills?: number[];
  /** Beyond this many skills, their sum is scaled down to this many. */
  max_skills: number;
  /** Quoted postings by role, then by skill, in the order of `options`, for the roles with `min_similar` quotes. */
  role_skills: number[][];
  /** Quoted postings for each combination of all fields, keyed by `cellKey`. */
  cells: SparseList;
}

/** A sparse map from integer keys to values. The keys are sorted and delta-encoded in `gaps`. */
export interface SparseList {
  gaps: number[];
  values: number[];
}

/** Weights and errors are log pay in fixed point: see `weightUnit`. */
export interface EstimatorVariant {
  fields: EstimatorField[];
  intercept: number;
  /** A weight for each value of a field or pair of fields, keyed by `cellKey`. */
  terms: {fields: EstimatorField[]; weights: SparseList}[];
  skills: number[];
  errors: HeldOutErrors;
  /** Kept for compatibility with format 1: this is written empty, and `errors_with_skills` equals `errors`. */
  skills_in_role: SparseList;
  errors_with_skills: HeldOutErrors;
  /** For a title, an employer, and both. */
  blends?: Blend[];
}

/** The calibration, fitted on held-out postings, that combines a variant with `Estimator.details`. */
export interface Blend {
  details: EstimatorDetail[];
  offset: number;
  /** For each of `details`, the percentage of its shift that applies. */
  trust: number[];
  errors: HeldOutErrors;
}

export interface HeldOutErrors {
  /** Quantiles of the standardised residuals, at `quantileLevels` in estimator-weights.ts. */
  quantiles: number[];
  /** Each role's scale for `quantiles` as a percentage, then that of any other role; empty if role is not among the fields. */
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

/** A phrase is a bigram of title words. */
export type DetailFeature = EstimatorField | "employer" | "word" | "phrase";

/** A weight for each combination of `features`, keyed by `termKeys`. */
export interface DetailTerm {
  features: DetailFeature[];
  /** The term imputes this field when it is left blank: "Senior" in a title implies an experience level. */
  implies?: EstimatorField;
}
