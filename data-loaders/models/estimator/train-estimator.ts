import {rollup, sum} from "d3-array";
import {estimatorFields, type Estimator, type EstimatorDetail} from "../../../core/estimator-model.js";
import {toSparse} from "../../../core/estimator-weights.js";
import {intervalLevel, type SkillPremium} from "../../../core/models.js";
import {groupedFolds, type Fold} from "../folds.js";
import {aboveMedian, minPositives} from "../pay/classification.js";
import {chanceScores} from "../pay/scores.js";
import {employerKeys, type Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";
import {noVerdicts} from "./calibrate.js";
import {readDetails, type Details} from "./details.js";
import {fitDetails} from "./fit-details.js";
import {scoresOf, type Trials} from "./input-set.js";
import {readInputs, type Inputs} from "./inputs.js";
import {stored, storedTerms} from "./stored.js";
import {enoughHeldOut, runTrial} from "./trial.js";
import {trainVariant} from "./variant.js";

const maxSkills = 10;

/** A small model of its own, on just what a reader can enter, so that its range and chance are true of that. */
export function trainEstimator(
  quotes: Quote[],
  folds: Fold[],
  premiums: SkillPremium[],
  minQuotes: number
): Estimator | Unavailable {
  const inputs = readInputs(quotes, premiums, minQuotes);
  const {options, logPay} = inputs;
  const details = readDetails(quotes, inputs);
  const typed: EstimatorDetail[] = [];
  if (details.lists.words.length > 0) typed.push("title");
  if (details.lists.employers.length > 0) typed.push("employer");
  if (typed.length === 0 && Object.values(options).every(({length}) => length === 0)) {
    return new Unavailable(
      "The estimator has nothing to choose from: " +
        `no role, place, level or skill sets apart ${minQuotes} or more postings that quote pay.`
    );
  }
  const {threshold: median, labels} = aboveMedian(quotes);
  const trials = runTrials(quotes, inputs, details, folds, median);
  const {random, byEmployer, asStated} = trials;
  const fields = estimatorFields.filter((field) => options[field].length > 0);
  const trained = subsets(fields).map((subset) => trainVariant(inputs, subset, subsets(typed), trials));
  const above = Uint8Array.from(random.rows, (row) => labels[row]!);
  const verdicts = asStated.get(random)!;
  const skillsMatter = premiums.some(({beyond_chance}) => beyond_chance);
  const skills = premiums.map(({adjusted_premium}) => stored(Math.log1p(adjusted_premium)));
  return {
    quoted: quotes.length,
    median,
    level: intervalLevel,
    min_similar: minQuotes,
    options,
    scores: {
      ...scoresOf(random, verdicts),
      chance: sum(above) < minPositives ? null : chanceScores(above, verdicts.chances)
    },
    scores_unseen_employers: byEmployer === random ? null : scoresOf(byEmployer, asStated.get(byEmployer)!),
    scores_by_inputs: trained.flatMap(({scores}) => scores),
    variants: trained.map(({variant}) => ({...variant, skills})),
    details: {...details.lists, terms: storedTerms(fitDetails(details, logPay, Int32Array.from(logPay.keys())))},
    unclear_skills: premiums.flatMap(({low, high}, at) => (!skillsMatter || (low <= 0 && high >= 0) ? [at] : [])),
    max_skills: maxSkills,
    role_skills: inputs.roleSkills,
    cells: toSparse(inputs.cells.map(({key, quoted}) => [key, quoted]))
  };
}

function runTrials(quotes: Quote[], inputs: Inputs, details: Details, folds: Fold[], median: number): Trials {
  const employers = employerKeys(quotes);
  // In large data some random folds stand for all, but every employer must have its turn.
  const needed = Math.max(2, Math.ceil(enoughHeldOut / folds[0]!.test.length));
  const random = runTrial(inputs, details, folds.slice(0, needed));
  const byEmployer = employers ? runTrial(inputs, details, groupedFolds(employers)) : random;
  return {
    random,
    byEmployer,
    logMedian: Math.log(median),
    widening: employers ? Math.sqrt(1 + 1 / effectiveCount(employers)) : 1,
    roles: inputs.options.role.length,
    asStated: new Map([random, byEmployer].map((trial) => [trial, noVerdicts(trial.rows.length)]))
  };
}

/** How many employers of equal size would tell as much as these (Kish). */
function effectiveCount(employers: (string | number)[]): number {
  const sizes = rollup(
    employers,
    ({length}) => length,
    (key) => key
  );
  return employers.length ** 2 / sum(sizes.values(), (size) => size ** 2);
}

/** Subset number `n` holds the values whose bits are set in `n`. */
function subsets<T>(values: T[]): T[][] {
  return Array.from({length: 2 ** values.length}, (_, bits) => values.filter((_, at) => bits & (1 << at)));
}
