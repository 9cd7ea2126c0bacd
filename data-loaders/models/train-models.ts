import {columnsOf} from "../fields/field.js";
import {builtInFields} from "../fields/index.js";
import {counted} from "../../core/format.js";
import type {Classification, ModelPart, Models, Regression} from "../../core/models.js";
import {configSchema} from "../../project/config.js";
import type {Database} from "../database/database.js";
import {trainEstimator} from "./estimator/train-estimator.js";
import {foldCount, randomFolds, type Fold} from "./folds.js";
import {classification} from "./pay/classification.js";
import {crossValidate, payData} from "./pay/cross-validate.js";
import {regression} from "./pay/regression.js";
import {readQuotes, type Quote} from "./quotes.js";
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
  /** Above this many quotes, the pay models learn from a seeded sample. */
  maxQuotes?: number;
}

const minQuotes = 100;
/** Columns whose values requirement text tends to spell out. */
const namedInText: string[] = ["title", "company", "occupation", "industry", "city_name", "required_skills"];

/** Trains and scores every model on `job_postings`. The same rows, in any order, give the same result. */
export async function trainModels(db: Database, options: TrainOptions): Promise<Models> {
  const {requirements, hidden = [], maxQuotes = 100_000} = options;
  const {minGroupQuotes = configSchema.parse({}).thresholds.minGroupQuotes} = options;
  await db.run(`create or replace temp view model_postings as select ${visibleColumns(hidden)} from job_postings`);
  const [counts] = await db.rows<{postings: number; quoted: number}>(
    "select count(*) as postings, count(salary_avg) as quoted from model_postings"
  );
  const quotes = await readQuotes(db, maxQuotes);
  const skillCounts = await countSkills(db);
  const obstacle = payObstacle(quotes, hidden);
  const folds = randomFolds(quotes.length);
  const pay = obstacle ? {regression: obstacle, classification: obstacle} : payModels(quotes, folds);

  const reasons: Models["reasons"] = {};
  const part = <T>(name: ModelPart, result: T | Unavailable): T | null => {
    if (!(result instanceof Unavailable)) return result;
    reasons[name] = result.reason;
    return null;
  };
  const premiums = part("skills", obstacle ?? skillPremiums(quotes, skillCounts.postings, minGroupQuotes));
  return rounded({
    format_version: 1,
    data: {
      ...counts!,
      used: quotes.length,
      sampled: counts!.quoted > maxQuotes,
      folds: foldCount,
      min_group_quotes: minGroupQuotes
    },
    regression: part("regression", pay.regression),
    classification: part("classification", pay.classification),
    skills: premiums?.skills ?? [],
    inseparable_skills: premiums?.inseparable ?? [],
    clusters: part("clusters", await skillClusters(db, skillCounts, minGroupQuotes)),
    topics: part("topics", textObstacle(options) ?? (await topics(db, requirements!, minGroupQuotes))),
    estimator: part("estimator", obstacle ?? trainEstimator(quotes, folds, minGroupQuotes)),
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

/** job_id is kept, to find each text's posting. No result holds it. */
function visibleColumns(hidden: readonly string[]): string {
  const isHidden = (name: string): boolean => name !== "job_id" && hidden.includes(name);
  return columnsOf(builtInFields)
    .map(({name, type}) => `${isHidden(name) ? "null" : name}::${type} as ${name}`)
    .join(", ");
}

function payObstacle(quotes: Quote[], hidden: readonly string[]): Unavailable | null {
  if (hidden.includes("salary_avg")) return new Unavailable("Pay is not published, so neither are models of it.");
  if (quotes.length < minQuotes) {
    return new Unavailable(
      `Pay models need at least ${minQuotes} quoted salaries, and the data has ${counted(quotes.length, "quote")}.`
    );
  }
  return quotes.every(({pay}) => pay === quotes[0]!.pay)
    ? new Unavailable("Every quoted salary is the same, so there is nothing to predict.")
    : null;
}

function textObstacle({requirements, hidden = []}: TrainOptions): Unavailable | null {
  if (requirements === null) return new Unavailable("The source has no requirement text to find topics in.");
  const withheld = namedInText.filter((column) => hidden.includes(column));
  return withheld.length > 0
    ? new Unavailable(`Topics are left out: their words could reveal what is not published (${withheld.join(", ")}).`)
    : null;
}

/** Five decimals say all that these figures can, and the result is the same as what is read back from its file. */
function rounded(models: Models): Models {
  const round = (_key: string, value: unknown): unknown => (typeof value === "number" ? +value.toFixed(5) : value);
  return JSON.parse(JSON.stringify(models, round)) as Models;
}
