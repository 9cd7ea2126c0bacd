import {bisectRight, sum} from "d3-array";
import {estimatorFields, type Estimator, type EstimatorDetail} from "../../../core/estimator-model.js";
import {toSparse} from "../../../core/estimator-weights.js";
import {intervalLevel} from "../../../core/models.js";
import {groupedFolds, rowsByKey, type Fold} from "../folds.js";
import {aboveMedian, minPositives} from "../pay/classification.js";
import {chanceScores} from "../pay/scores.js";
import {employerKeys, type Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";
import {emptyResults} from "./calibrate.js";
import {encodeDetails, type EncodedDetails} from "./encode-details.js";
import {fitDetails} from "./fit-details.js";
import {scoresOf, type Holdouts} from "./evaluate-inputs.js";
import {encodeFields, type EncodedFields, type OptionSources} from "./encode-fields.js";
import {toFixedPoint, storedTerms} from "./serialise.js";
import {targetHoldoutSize, predictHoldout} from "./holdout.js";
import {trainVariant} from "./variant.js";

const maxSkills = 10;
/** Roles are classed by their number of quotes, since the estimate for a rare one misses by more. */
const roleSizeBounds = [2, 4, 10, 30];

/** The estimator uses only what a reader can enter, so its interval and probability are calibrated for those inputs. */
export function trainEstimator(quotes: Quote[], folds: Fold[], sources: OptionSources): Estimator | Unavailable {
  const {premiums, minQuotes} = sources;
  const encoded = encodeFields(quotes, sources);
  const {options, logPay} = encoded;
  const details = encodeDetails(quotes, encoded);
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
  const holdouts = predictHoldouts(quotes, encoded, details, folds, median);
  const {random, byEmployer, asStated} = holdouts;
  const fields = estimatorFields.filter((field) => options[field].length > 0);
  const trained = subsets(fields)
    .filter((subset) => subset.includes("place") || !subset.includes("metro"))
    .map((subset) => trainVariant(encoded, subset, subsets(typed), holdouts));
  const above = Uint8Array.from(random.rows, (row) => labels[row]!);
  const results = asStated.get(random)!;
  const skillsMatter = premiums.some(({beyond_chance}) => beyond_chance);
  const skills = premiums.map(({adjusted_premium}) => toFixedPoint(Math.log1p(adjusted_premium)));
  return {
    quoted: quotes.length,
    median,
    level: intervalLevel,
    min_similar: minQuotes,
    options,
    scores: {
      ...scoresOf(random, results),
      chance: sum(above) < minPositives ? null : chanceScores(above, results.chances)
    },
    scores_unseen_employers: byEmployer === random ? null : scoresOf(byEmployer, asStated.get(byEmployer)!),
    scores_by_inputs: trained.flatMap(({scores}) => scores),
    variants: trained.map(({variant}) => ({...variant, skills})),
    details: {...details.lists, terms: storedTerms(fitDetails(details, logPay, Int32Array.from(logPay.keys())))},
    unclear_skills: premiums.flatMap(({low, high}, at) => (!skillsMatter || (low <= 0 && high >= 0) ? [at] : [])),
    max_skills: maxSkills,
    role_skills: encoded.roleSkills,
    cells: toSparse(encoded.cells.map(({key, quoted}) => [key, quoted]))
  };
}

function predictHoldouts(
  quotes: Quote[],
  encoded: EncodedFields,
  details: EncodedDetails,
  folds: Fold[],
  median: number
): Holdouts {
  const employers = employerKeys(quotes);
  // On large data a few random folds are enough, whereas the grouped folds must cover every employer.
  const needed = Math.max(2, Math.ceil(targetHoldoutSize / folds[0]!.test.length));
  const random = predictHoldout(encoded, details, folds.slice(0, needed));
  const byEmployer = employers ? predictHoldout(encoded, details, groupedFolds(employers)) : random;
  return {
    random,
    byEmployer,
    logMedian: Math.log(median),
    inflation: employers ? Math.sqrt(1 + 1 / effectiveSampleSize(employers)) : 1,
    roleSizes: Int32Array.of(...encoded.options.role.map(({quoted}) => bisectRight(roleSizeBounds, quoted)), -1),
    asStated: new Map([random, byEmployer].map((holdout) => [holdout, emptyResults(holdout.rows.length)]))
  };
}

/** Kish's effective sample size: the number of equally large employers that would be as informative. */
function effectiveSampleSize(employers: (string | number)[]): number {
  return employers.length ** 2 / sum(rowsByKey(employers), ({length}) => length ** 2);
}

/** The power set, starting with the empty set. */
function subsets<T>(values: T[]): T[][] {
  return Array.from({length: 2 ** values.length}, (_, bits) => values.filter((_, at) => bits & (1 << at)));
}
