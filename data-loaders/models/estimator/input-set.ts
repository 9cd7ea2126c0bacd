import {detailOf, detailsIn, termApplies} from "../../../core/estimator-details.js";
import type {EstimatorInput, EstimatorScores} from "../../../core/estimator-model.js";
import {payScores} from "../pay/scores.js";
import {calibrate, judge, noVerdicts, type Calibration, type Guesses, type Verdicts} from "./calibrate.js";
import {bitsOf, type Trial} from "./trial.js";

/** The trials that every set of inputs is put to. They are one and the same where the data names few employers. */
export interface Trials {
  random: Trial;
  byEmployer: Trial;
  logMedian: number;
  roles: number;
  /** The errors of a few employers understate those of the next. Ranges for an unseen one are this much wider. */
  widening: number;
  /** For each trial, the verdicts on its postings given all that they state. Each set fills in its own postings. */
  asStated: Map<Trial, Verdicts>;
}

/** Postings that must state a set of inputs for its range to be set, and scored, on them alone. */
const minRows = 60;

/**
 * Calibrates and scores the estimator for a reader who gives just `inputs`. With no employer among them the job may be
 * at one that the data lacks, so the range is set on employers that were held out whole.
 */
export function tryInputs(
  inputs: EstimatorInput[],
  fromFields: Map<Trial, Float64Array>,
  {random, byEmployer, logMedian, roles, widening, asStated}: Trials
): {calibration: Calibration; scores: EstimatorScores | null} {
  const bits = bitsOf(inputs);
  const trial = inputs.includes("employer") ? random : byEmployer;
  const guesses = guessesOf(inputs, trial, fromFields.get(trial)!, roles);
  const stating = rowsWhere(trial, (row) => (trial.stated[row]! & bits) === bits);
  const basis = stating.length >= minRows ? stating : rowsWhere(trial, () => true);
  const calibrateOn = (rows: Int32Array): Calibration => calibrate(guesses, rows, trial === byEmployer ? widening : 1);
  const forFold = trial.folds.map((_, fold) => {
    const others = basis.filter((row) => trial.foldOf[row] !== fold);
    return calibrateOn(others.length >= minRows / 3 ? others : rowsWhere(trial, (row) => trial.foldOf[row] !== fold));
  });

  const verdicts = noVerdicts(trial.rows.length);
  judge(guesses, forFold, stating, verdicts);
  for (const [each, own] of asStated) {
    const rows = rowsWhere(each, (row) => each.stated[row] === bits);
    if (rows.length === 0) continue;
    judge(
      each === trial ? guesses : guessesOf(inputs, each, fromFields.get(each)!, roles),
      forFold,
      rows,
      own,
      logMedian
    );
  }
  return {
    calibration: calibrateOn(basis),
    scores: basis === stating ? scoresOf(trial, verdicts, stating) : null
  };
}

export function scoresOf(
  trial: Trial,
  {predicted, inside}: Verdicts,
  rows = rowsWhere(trial, () => true)
): EstimatorScores {
  let held = 0;
  for (let at = 0; at < rows.length; at++) held += inside[rows[at]!]!;
  return {...payScores(trial.logPay, predicted, rows), interval_coverage: held / rows.length};
}

function rowsWhere({rows: {length}}: Trial, holds: (row: number) => boolean): Int32Array {
  const found = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (holds(row)) found[count++] = row;
  return found.subarray(0, count);
}

function guessesOf(inputs: EstimatorInput[], trial: Trial, fromFields: Float64Array, roles: number): Guesses {
  const shifts = detailsIn(inputs).map((detail) => {
    const shift = new Float64Array(fromFields.length);
    if (detail === "title") for (let row = 0; row < shift.length; row++) shift[row] = -fromFields[row]!;
    for (const {added} of trial.terms.filter((term) => detailOf(term) === detail && termApplies(term, inputs)))
      for (let row = 0; row < shift.length; row++) shift[row]! += added[row]!;
    return shift;
  });
  const groupOf = inputs.includes("role") ? trial.role : new Int32Array(fromFields.length);
  return {logPay: trial.logPay, fromFields, shifts, groupOf, groups: roles + 1, foldOf: trial.foldOf};
}
