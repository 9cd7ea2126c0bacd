import {counted} from "../../core/format.js";
import type {Classification, ModelPart, Models, Regression} from "../../core/models.js";
import {configSchema} from "../../project/config.js";
import type {Database} from "../database/database.js";
import {trainEstimator} from "./estimator/train-estimator.js";
import {foldCount, randomFolds, type Fold} from "./folds.js";
import {classification} from "./pay/classification.js";
import {crossValidate, payData} from "./pay/cross-validate.js";
import {regression} from "./pay/regression.js";
import {readQuotes, readRoleCodes, type Quote} from "./quotes.js";
import {selectPostings, type PostingCounts} from "./select-postings.js";
import {skillClusters} from "./skills/clusters.js";
import {countSkills} from "./skills/count-skills.js";
import {skillPremiums} from "./skills/premiums.js";
import {topics} from "./topics/topics.js";
import {Unavailable} from "./unavailable.js";

export interface TrainOptions {
  /** A Parquet file of job_id and requirement text, or null where the source has no text. */
  requirements: string | null;
  /** Columns to treat as null, because the site must not publish them. */
  hidden?: readonly string[];
  /** Quotes that a skill, cluster, topic or choice needs before its pay is given. */
  minGroupQuotes?: number;
  currency?: string;
  /** Skills that the estimator never suggests. */
  softSkills?: readonly string[];
  /** Pay outside these bounds is left out. */
  outliers?: {lowOutlier: number; highOutlier: number};
  /** Above this many quotes, the pay models learn from a seeded sample. */
  maxQuotes?: number;
}

/** The estimator needs fewer quotes than the other pay models, as it falls back on the median where it learns nothing. */
const minQuotes = {models: 100, estimator: 30};
/** Columns whose values requirement text tends to spell out. */
const namedInText: string[] = ["title", "company", "occupation", "industry", "city_name", "required_skills"];

/** Trains and scores every model on `job_postings`. The same rows, in any order, give the same result. */
export async function trainModels(db: Database, options: TrainOptions): Promise<Models> {
  const {thresholds} = configSchema.parse({});
  const {requirements, hidden = [], currency = "USD", softSkills = [], maxQuotes = 100_000} = options;
  const {minGroupQuotes = thresholds.minGroupQuotes, outliers = thresholds} = options;
  const counts = await selectPostings(db, hidden, outliers);
  const quotes = await readQuotes(db, maxQuotes);
  const skillCounts = await countSkills(db);
  const payUnavailable = checkPay(quotes, hidden, counts, minQuotes.models);
  const folds = randomFolds(quotes.length);
  const pay = payUnavailable ? {regression: payUnavailable, classification: payUnavailable} : payModels(quotes, folds);

  const reasons: Models["reasons"] = {};
  const part = <T>(name: ModelPart, result: T | Unavailable): T | null => {
    if (!(result instanceof Unavailable)) return result;
    reasons[name] = result.reason;
    return null;
  };
  const premiums = part("skills", payUnavailable ?? skillPremiums(quotes, skillCounts.postings, minGroupQuotes));
  const skills = premiums?.skills ?? [];
  const estimator =
    checkPay(quotes, hidden, counts, minQuotes.estimator) ??
    trainEstimator(quotes, folds, {
      premiums: skills,
      softSkills,
      roleCodes: await readRoleCodes(db),
      minQuotes: minGroupQuotes
    });
  return rounded({
    format_version: 1,
    currency,
    data: {
      ...counts,
      used: quotes.length,
      sampled: counts.quoted - counts.doubtful - counts.outliers > maxQuotes,
      folds: foldCount,
      min_group_quotes: minGroupQuotes
    },
    regression: part("regression", pay.regression),
    classification: part("classification", pay.classification),
    skills,
    inseparable_skills: premiums?.inseparable ?? [],
    clusters: part("clusters", await skillClusters(db, skillCounts, minGroupQuotes)),
    topics: part("topics", checkText(options) ?? (await topics(db, requirements!, minGroupQuotes))),
    estimator: part("estimator", estimator),
    reasons
  });
}

function payModels(
  quotes: Quote[],
  folds: Fold[]
): {regression: Regression; classification: Classification | Unavailable} {
  const data = payData(quotes);
  const validation = crossValidate(data, folds);
  return {regression: regression(data, validation), classification: classification(data, validation)};
}

function checkPay(
  quotes: Quote[],
  hidden: readonly string[],
  {quoted}: PostingCounts,
  needed: number
): Unavailable | null {
  if (hidden.includes("salary_avg")) return new Unavailable("Pay is not published, so neither are models of it.");
  if (quotes.length < needed) {
    const besides = quoted > quotes.length ? ", once doubtful pay and outliers are left out" : "";
    return new Unavailable(
      `Pay models need at least ${needed} quoted salaries, and the data has ${counted(quotes.length, "quote")}${besides}.`
    );
  }
  return quotes.every(({pay}) => pay === quotes[0]!.pay)
    ? new Unavailable("Every quoted salary is the same, so there is nothing to predict.")
    : null;
}

function checkText({requirements, hidden = []}: TrainOptions): Unavailable | null {
  if (requirements === null) return new Unavailable("The source has no requirement text to find topics in.");
  const withheld = namedInText.filter((column) => hidden.includes(column));
  return withheld.length > 0
    ? new Unavailable(`Topics are left out: their words could reveal what is not published (${withheld.join(", ")}).`)
    : null;
}

/** Rounds every number to five decimals, so that fresh models equal those read back from the cache. */
function rounded(models: Models): Models {
  const round = (_key: string, value: unknown): unknown => (typeof value === "number" ? +value.toFixed(5) : value);
  return JSON.parse(JSON.stringify(models, round)) as Models;
}
