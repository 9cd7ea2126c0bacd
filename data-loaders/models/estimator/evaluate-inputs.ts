import {sum} from "d3-array";
import {detailOf, detailsIn, termApplies} from "../../../core/estimator-details.js";
import type {EstimatorInput, EstimatorScores} from "../../../core/estimator-model.js";
import {payScores} from "../pay/scores.js";
import {
  calibrate,
  evaluate,
  emptyResults,
  type Calibration,
  type Predictions,
  type HoldoutResults
} from "./calibrate.js";
import {inputMask, type Holdout} from "./holdout.js";

/** The holdouts on which each set of inputs is evaluated. With few named employers, `byEmployer` is `random`. */
export interface Holdouts {
  random: Holdout;
  byEmployer: Holdout;
  logMedian: number;
  /** For each role, and last for any other, a class by its number of quotes. Roles of a class share a prior spread. */
  roleSizes: Int32Array;
  /** Widens the intervals for unseen employers, since a small sample of employers understates their variance. */
  inflation: number;
  /** Each holdout's results when every posting is entered with all the inputs that it states. */
  asStated: Map<Holdout, HoldoutResults>;
}

/** With fewer postings that state a set of inputs, it is calibrated on all postings and gets no score. */
const minRows = 60;

/**
 * Calibrates and scores the estimator for exactly these `inputs`. Without an employer among them, the job may be at an
 * unseen one, so the holdout grouped by employer is used.
 */
export function evaluateInputs(
  inputs: EstimatorInput[],
  fromFields: Map<Holdout, Float64Array>,
  {random, byEmployer, logMedian, roleSizes, inflation, asStated}: Holdouts
): {calibration: Calibration; scores: EstimatorScores | null} {
  const mask = inputMask(inputs);
  const holdout = inputs.includes("employer") ? random : byEmployer;
  const predictions = predictionsOf(inputs, holdout, fromFields.get(holdout)!, roleSizes);
  const rowsStating = (bits: number): Int32Array =>
    rowsWhere(
      holdout,
      (row) => (holdout.stated[row]! & bits) === bits && (inputs.includes("place") || !holdout.abroad[row])
    );
  const stating = rowsStating(mask);
  // Given a title, a role that is too rare to be listed is estimated too, so its postings help to set the range.
  const needed = inputs.includes("title") ? mask & ~inputMask(["role"]) : mask;
  const calibrationRows = stating.length >= minRows ? rowsStating(needed) : rowsWhere(holdout, () => true);
  const calibrateOn = (rows: Int32Array): Calibration =>
    calibrate(predictions, rows, holdout === byEmployer ? inflation : 1);
  const forFold = holdout.folds.map((_, fold) => {
    const isOutOfFold = (row: number): boolean => holdout.foldOf[row] !== fold;
    const others = calibrationRows.filter(isOutOfFold);
    return calibrateOn(others.length >= minRows / 3 ? others : rowsWhere(holdout, isOutOfFold));
  });

  const results = emptyResults(holdout.rows.length);
  evaluate(predictions, forFold, stating, results);
  for (const [each, own] of asStated) {
    const rows = rowsWhere(each, (row) => each.stated[row] === mask);
    if (rows.length === 0) continue;
    const theirs = each === holdout ? predictions : predictionsOf(inputs, each, fromFields.get(each)!, roleSizes);
    evaluate(theirs, forFold, rows, own, logMedian);
  }
  const scores = stating.length >= minRows ? scoresOf(holdout, results, stating) : null;
  return {calibration: calibrateOn(calibrationRows), scores};
}

export function scoresOf(
  holdout: Holdout,
  {predicted, covered}: HoldoutResults,
  rows = rowsWhere(holdout, () => true)
): EstimatorScores {
  const hits = sum(rows, (row) => covered[row]);
  return {...payScores(holdout.logPay, predicted, rows), interval_coverage: hits / rows.length};
}

function rowsWhere({rows: {length}}: Holdout, holds: (row: number) => boolean): Int32Array {
  const found = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (holds(row)) found[count++] = row;
  return found.subarray(0, count);
}

function predictionsOf(
  inputs: EstimatorInput[],
  holdout: Holdout,
  fromFields: Float64Array,
  roleSizes: Int32Array
): Predictions {
  const shifts = detailsIn(inputs).map((detail) => {
    const shift = new Float64Array(fromFields.length);
    if (detail === "title") for (let row = 0; row < shift.length; row++) shift[row] = -fromFields[row]!;
    for (const {added} of holdout.terms.filter((term) => detailOf(term) === detail && termApplies(term, inputs)))
      for (let row = 0; row < shift.length; row++) shift[row]! += added[row]!;
    return shift;
  });
  const [groupOf, classOf] = inputs.includes("role")
    ? [holdout.role, roleSizes]
    : [new Int32Array(fromFields.length), Int32Array.of(0)];
  return {logPay: holdout.logPay, fromFields, shifts, groupOf, classOf, foldOf: holdout.foldOf};
}
