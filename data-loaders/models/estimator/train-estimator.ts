import {sum} from "d3-array";
import {toSparse} from "../../../core/estimator-weights.js";
import {estimatorFields, intervalLevel} from "../../../core/models.js";
import type {Estimator, EstimatorField, EstimatorScores} from "../../../core/models.js";
import {valuesAt, type Fold} from "../folds.js";
import {byColumns} from "../linear/descend.js";
import {aboveMedian, minPositives} from "../pay/classification.js";
import {chanceScores, payScores} from "../pay/scores.js";
import type {Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";
import {minCalibrationRows, type Verdicts} from "./calibrate.js";
import {estimatorInputs, maxSkills, namesSkills, type Inputs} from "./inputs.js";
import {trainVariant, type Lesson, type Plan, type TrainedVariant} from "./variant.js";

/** Folds are held out until they hold this many postings, which settles coverage to within a point. */
const enoughHeldOut = 12_000;

/** A small model of its own, on just what a reader can enter, so that its range and chance are true of that. */
export function trainEstimator(quotes: Quote[], folds: Fold[], minQuotes: number): Estimator | Unavailable {
  const inputs = estimatorInputs(quotes, minQuotes);
  const {options} = inputs;
  if (Object.values(options).every(({length}) => length === 0)) {
    return new Unavailable(
      "The estimator has nothing to choose from: " +
        `no role, place, level or skill sets apart ${minQuotes} or more postings that quote pay.`
    );
  }
  const {threshold: median, labels} = aboveMedian(quotes);
  const plan = planFor(inputs, folds, median);
  const fields = estimatorFields.filter((field) => options[field].length > 0);
  const trained = subsets(fields).map((subset) => trainVariant(inputs, subset, plan));
  const own = asStated(inputs, plan, fields, trained);
  const logPay = valuesAt(inputs.logPay, plan.heldOutRows);
  const above = Uint8Array.from(plan.heldOutRows, (row) => labels[row]!);
  return {
    quoted: quotes.length,
    median,
    level: intervalLevel,
    min_similar: minQuotes,
    options,
    scores: {...score(logPay, own), chance: sum(above) < minPositives ? null : chanceScores(above, own.chances)},
    scores_by_inputs: trained
      .flatMap(({variant, withoutSkills, withSkills}) => [
        {names: variant.fields, verdicts: withoutSkills},
        {names: [...variant.fields, "skills" as const], verdicts: withSkills}
      ])
      .filter(({verdicts}) => verdicts.rows.length >= minCalibrationRows)
      .map(({names, verdicts}) => ({inputs: names, ...score(logPay, verdicts)})),
    variants: trained.map(({variant}) => variant),
    max_skills: maxSkills,
    role_skills: inputs.roleSkills,
    cells: toSparse(inputs.cells.map(({key, quoted}) => [key, quoted]))
  };
}

function planFor({namedSkills, logPay}: Inputs, allFolds: Fold[], median: number): Plan {
  const folds = allFolds.slice(0, Math.ceil(enoughHeldOut / allFolds[0]!.test.length));
  const lesson = (train: Int32Array): Lesson => ({
    train,
    skills: {alone: byColumns(namedSkills.alone, train), withRole: byColumns(namedSkills.withRole, train)}
  });
  return {
    folds: folds.map(({train, test}) => ({...lesson(train), test})),
    everything: lesson(Int32Array.from(logPay.keys())),
    heldOutRows: Int32Array.from(folds.flatMap(({test}) => [...test])),
    logMedian: Math.log(median)
  };
}

/** Subset number `n` holds the fields whose bits are set in `n`. */
function subsets(fields: EstimatorField[]): EstimatorField[][] {
  return Array.from({length: 2 ** fields.length}, (_, bits) => fields.filter((_, at) => bits & (1 << at)));
}

/** Each held-out posting's verdict from the variant for all that it states. */
function asStated(inputs: Inputs, plan: Plan, fields: EstimatorField[], trained: TrainedVariant[]): Verdicts {
  const sources = Array.from(plan.heldOutRows, (row) => {
    const {picks} = inputs.cells[inputs.cellOf[row]!]!;
    const variant = trained[sum(fields, (field, at) => +(picks[field] < inputs.options[field].length) << at)]!;
    return namesSkills(inputs, row) ? variant.withSkills : variant.withoutSkills;
  });
  return {
    rows: Int32Array.from(sources.keys()),
    predicted: Float64Array.from(sources, ({predicted}, at) => predicted[at]!),
    inside: Uint8Array.from(sources, ({inside}, at) => inside[at]!),
    chances: Float64Array.from(sources, ({chances}, at) => chances[at]!)
  };
}

function score(logPay: Float64Array, {rows, predicted, inside}: Verdicts): EstimatorScores {
  return {...payScores(logPay, predicted, rows), interval_coverage: sum(rows, (row) => inside[row]) / rows.length};
}
