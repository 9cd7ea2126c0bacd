import {bisectRight, range, sum} from "d3-array";
import {intervalLevel, type PayInterval, type PayScores, type Regression} from "../../../core/models.js";
import {groupedFolds, quantileOf, valuesAt, type Fold} from "../folds.js";
import {employerKeys} from "../quotes.js";
import {crossValidate, type CrossValidation, type PayData} from "./cross-validate.js";
import {importance} from "./importance.js";
import {payScores} from "./scores.js";

const sampleSize = 600;
/** −60% to +100%, in steps of 5 points. */
const residualEdges = range(-12, 21).map((step) => step / 20);

export function regression(data: PayData, validation: CrossValidation): Regression {
  const {quotes, design, logPay} = data;
  const {folds, predicted} = validation;
  const residuals = residualsOf(logPay, predicted);
  const all = Int32Array.from(logPay.keys());
  return {
    ...payScores(logPay, predicted, all),
    features: design.groupOf.length,
    baseline: baseline(logPay, folds, all),
    companies_held_out: companiesHeldOut(data),
    interval: payInterval(residuals, all),
    interval_coverage: coverage(folds, residuals),
    sample: quotes
      .slice(0, sampleSize)
      .map(({pay}, row) => ({predicted: Math.round(Math.exp(predicted[row]!)), actual: Math.round(pay)})),
    residuals: histogram(residuals),
    ...importance(data, validation)
  };
}

function residualsOf(logPay: Float64Array, predicted: Float64Array): Float64Array {
  return logPay.map((value, row) => value - predicted[row]!);
}

function interval(residuals: Float64Array, rows: Int32Array): [number, number] {
  const sorted = valuesAt(residuals, rows).sort();
  return [quantileOf(sorted, (1 - intervalLevel) / 2), quantileOf(sorted, (1 + intervalLevel) / 2)];
}

function payInterval(residuals: Float64Array, rows: Int32Array): PayInterval {
  const [low, high] = interval(residuals, rows);
  return {level: intervalLevel, low: Math.expm1(low), high: Math.expm1(high)};
}

/** Cross-validated coverage: the share of residuals inside the interval set from the other folds. */
function coverage(folds: Fold[], residuals: Float64Array): number {
  const inside = sum(folds, ({train, test}) => {
    const [low, high] = interval(residuals, train);
    return sum(test, (row) => +(residuals[row]! >= low && residuals[row]! <= high));
  });
  return inside / sum(folds, ({test}) => test.length);
}

function baseline(logPay: Float64Array, folds: Fold[], rows: Int32Array): PayScores {
  const predicted = new Float64Array(logPay.length);
  for (const {train, test} of folds) {
    const median = quantileOf(valuesAt(logPay, train).sort(), 0.5);
    for (const row of test) predicted[row] = median;
  }
  return payScores(logPay, predicted, rows);
}

/** Cross-validation grouped by company. Postings that name none are left out, as they could leak across folds. */
function companiesHeldOut(data: PayData): Regression["companies_held_out"] {
  const {quotes, logPay} = data;
  const keys = employerKeys(quotes);
  if (!keys) return null;
  const rows = Int32Array.from(quotes.keys()).filter((row) => typeof keys[row] === "string");
  const names = Array.from(rows, (row) => quotes[row]!.company);
  const folds = groupedFolds(names).map(({train, test}) => ({
    train: train.map((at) => rows[at]!),
    test: test.map((at) => rows[at]!)
  }));
  const {predicted} = crossValidate(data, folds);
  const residuals = residualsOf(logPay, predicted);
  return {
    ...payScores(logPay, predicted, rows),
    companies: new Set(names).size,
    baseline: baseline(logPay, folds, rows),
    interval: payInterval(residuals, rows),
    interval_coverage: coverage(folds, residuals)
  };
}

function histogram(residuals: Float64Array): Regression["residuals"] {
  const bins = [null, ...residualEdges].map((from, at) => ({from, to: residualEdges[at] ?? null, postings: 0}));
  for (const error of residuals) bins[bisectRight(residualEdges, Math.expm1(error))]!.postings++;
  return bins;
}
