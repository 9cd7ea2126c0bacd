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
  /** A sentence for readers on each part that is null or empty. */
  reasons: Partial<Record<ModelPart, string>>;
}

export type ModelPart = "regression" | "classification" | "skills" | "clusters" | "topics" | "estimator";

/** The share of pay that a prediction interval is to hold. */
export const intervalLevel = 0.8;

export interface TrainingData {
  postings: number;
  quoted: number;
  /** Quotes that no model uses: boards' defaults and estimates, and of the others those outside the outlier bounds. */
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

/** The range that holds `level` of pay, around a prediction: -0.2 and 0.25 mean 20% below to 25% above. */
export interface PayInterval {
  level: number;
  low: number;
  high: number;
}

export interface Regression extends PayScores {
  /** Distinct title words, companies, skills, combinations and so on. */
  features: number;
  /** Always guessing the median of the training folds. */
  baseline: PayScores;
  /** Scored on companies that the model never saw, with the wider interval that they need; null where the data names too few. */
  companies_held_out:
    (PayScores & {companies: number; baseline: PayScores; interval: PayInterval; interval_coverage: number}) | null;
  interval: PayInterval;
  /** The share of postings inside an interval that was set without them. */
  interval_coverage: number;
  /** A seeded sample of held-out predictions. */
  sample: {predicted: number; actual: number}[];
  /** Actual over predicted pay, less 1, of every posting. A null edge is open: that bin holds the tail. */
  residuals: {from: number | null; to: number | null; postings: number}[];
  /** How far `r2_log` falls when a group is shuffled among postings, largest first. Shares sum to 1. */
  importance: {group: string; r2_drop: number; standard_error: number; share: number}[];
  importance_postings: number;
}

/** How well a chance of above-median pay sorts postings and matches what happened. */
export interface ChanceScores {
  auc: number;
  brier: number;
  /** Tenths of predicted chance that hold any posting: their mean chance, and the share really above the median. */
  calibration: {predicted: number; actual: number; postings: number}[];
}

/** "Positive" is pay strictly over `threshold`; a posting is called positive at a chance over one half. */
export interface Classification extends ChanceScores {
  postings: number;
  positives: number;
  /** The median of quoted pay. */
  threshold: number;
  accuracy: number;
  /** Null where no posting was called positive. */
  precision: number | null;
  recall: number;
  f1: number;
  /** Always guessing the larger class. */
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
  /** Those behind the premiums. */
  quoted: number;
  median_with: number;
  median_without: number;
  /** `median_with` over `median_without`, less 1. */
  raw_premium: number;
  /** With role, title words, company, industry, place, experience, education, terms and other skills held equal. */
  adjusted_premium: number;
  /** The 95% interval of `adjusted_premium`. */
  low: number;
  high: number;
  /** Whether it differs from zero by more than the luckiest of so many worthless skills would, 19 times in 20. */
  beyond_chance: boolean;
}

export interface PayPercentiles {
  p10: number;
  p25: number;
  median: number;
  p75: number;
  p90: number;
}

/** Some postings and their pay, which is null under `min_group_quotes`. */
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
