import type {Estimator} from "./estimator-model.js";

/**
 * The shape of models.json. Pay is quoted pay a year, in `currency`; shares, premiums and chances are fractions.
 * Every score comes from postings that the model did not see. A part that the data cannot give is null or empty,
 * and `reasons` says why.
 */
export interface Models {
  format_version: 1;
  /** The ISO code of all pay. */
  currency: string;
  data: TrainingData;
  regression: Regression | null;
  classification: Classification | null;
  /** The commonest skills, most quoted first. */
  skills: SkillPremium[];
  /** Common skills left out of `skills` because they always come with some other skill, role or title word. */
  inseparable_skills: string[];
  clusters: SkillClusters | null;
  topics: Topics | null;
  estimator: Estimator | null;
  /** For each part that is null or empty, a sentence that tells readers why. */
  reasons: Partial<Record<ModelPart, string>>;
}

export type ModelPart = "regression" | "classification" | "skills" | "clusters" | "topics" | "estimator";

/** The nominal coverage of prediction intervals. */
export const intervalLevel = 0.8;

export interface TrainingData {
  postings: number;
  quoted: number;
  /** Quotes that no model uses: job boards' defaults and estimates, then those outside the outlier bounds. */
  doubtful: number;
  outliers: number;
  /** Quoted postings that the pay models used: all the rest, unless `sampled`. */
  used: number;
  sampled: boolean;
  folds: number;
  /** Quotes that a skill, cluster, topic or choice needs before its pay is given. */
  min_group_quotes: number;
}

/** `mae` and `rmse` are money; `r2_log` is on log pay and `r2` on pay itself. */
export interface PayScores {
  postings: number;
  r2_log: number;
  r2: number;
  mae: number;
  rmse: number;
}

/** A prediction interval, relative to the prediction: -0.2 and 0.25 mean 20% below to 25% above. */
export interface PayInterval {
  level: number;
  low: number;
  high: number;
}

export interface Regression extends PayScores {
  /** Distinct title words, companies, skills, combinations and so on. */
  features: number;
  /** The scores of always predicting the training folds' median. */
  baseline: PayScores;
  /** Cross-validated by company, with the interval for unseen companies; null if the data names too few. */
  companies_held_out:
    (PayScores & {companies: number; baseline: PayScores; interval: PayInterval; interval_coverage: number}) | null;
  interval: PayInterval;
  /** The share of postings inside an interval that was set from the other folds. */
  interval_coverage: number;
  /** A seeded sample of held-out predictions. */
  sample: {predicted: number; actual: number}[];
  /** A histogram of actual / predicted pay - 1. A null edge marks an open-ended bin. */
  residuals: {from: number | null; to: number | null; postings: number}[];
  /** Permutation importance: the fall in `r2_log` when a group is shuffled, largest first. Shares sum to 1. */
  importance: {group: string; r2_drop: number; standard_error: number; share: number}[];
  importance_postings: number;
}

/** Discrimination and calibration of the predicted probability of above-median pay. */
export interface ChanceScores {
  auc: number;
  brier: number;
  /** A reliability diagram: mean predicted probability and observed share, for each non-empty bin of width 0.1. */
  calibration: {predicted: number; actual: number; postings: number}[];
}

/** "Positive" is pay strictly over `threshold`, and is predicted at a probability over one half. */
export interface Classification extends ChanceScores {
  postings: number;
  positives: number;
  /** The median of quoted pay. */
  threshold: number;
  accuracy: number;
  /** Null if no posting was predicted positive. */
  precision: number | null;
  recall: number;
  f1: number;
  /** The scores of always predicting the majority class. */
  baseline: {accuracy: number; auc: number};
  confusion: {true_positive: number; false_positive: number; false_negative: number; true_negative: number};
  /** From (0, 0) to (1, 1). */
  roc: {false_positive_rate: number; true_positive_rate: number}[];
}

/** An association, not what learning the skill would earn. */
export interface SkillPremium {
  skill: string;
  /** All postings that ask for it, with or without pay. */
  postings: number;
  /** The quotes from which the premiums are estimated. */
  quoted: number;
  median_with: number;
  median_without: number;
  /** `median_with / median_without - 1`. */
  raw_premium: number;
  /** Controls for role, title words, company, industry, place, experience, education, terms and other skills. */
  adjusted_premium: number;
  /** The 95% interval of `adjusted_premium`. */
  low: number;
  high: number;
  /** Whether the premium is significant at 5%, after a Bonferroni correction for the number of skills. */
  beyond_chance: boolean;
}

export interface PayPercentiles {
  p10: number;
  p25: number;
  median: number;
  p75: number;
  p90: number;
}

/** A group's counts, and its pay, which is null with fewer than `min_group_quotes` quotes. */
export interface PostingGroup {
  postings: number;
  quoted: number;
  pay: PayPercentiles | null;
}

export interface SkillClusters {
  k: number;
  silhouette: number;
  silhouette_by_k: {k: number; silhouette: number}[];
  /** Postings whose skills were compared: those with two or more, or a seeded sample of them. */
  postings: number;
  /** Largest first. A posting counts in every cluster of which it asks for a skill, so the counts overlap. */
  groups: (PostingGroup & {name: string; skills: {skill: string; postings: number}[]})[];
}

export interface Topics {
  /** Postings whose text was read: a seeded sample in large data. Each counts under its strongest topic. */
  postings: number;
  /** Largest first. A topic's leading word has weight 1. */
  groups: (PostingGroup & {name: string; share: number; words: {word: string; weight: number}[]})[];
}

export type {Estimator};
