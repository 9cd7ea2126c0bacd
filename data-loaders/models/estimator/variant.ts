import {detailsIn} from "../../../core/estimator-details.js";
import {estimatorInputs} from "../../../core/estimator-model.js";
import type {Estimator, EstimatorDetail, EstimatorField, EstimatorVariant} from "../../../core/estimator-model.js";
import {spreadUnit} from "../../../core/estimator-weights.js";
import {cellsFor, fitFields, type Cells} from "./fit-fields.js";
import {tryInputs, type Trials} from "./input-set.js";
import type {Inputs} from "./inputs.js";
import {stored, storedErrors, storedWeights} from "./stored.js";
import type {Trial} from "./trial.js";

export interface TrainedVariant {
  variant: Omit<EstimatorVariant, "skills">;
  scores: Estimator["scores_by_inputs"];
}

/** The model for a reader who fills in exactly `fields`, and each of `detailSets`, of which the first is empty. */
export function trainVariant(
  inputs: Inputs,
  fields: EstimatorField[],
  detailSets: EstimatorDetail[][],
  trials: Trials
): TrainedVariant {
  const cells = cellsFor(inputs, fields);
  const fromFields = new Map([...trials.asStated.keys()].map((trial) => [trial, heldOutGuesses(inputs, cells, trial)]));
  const tried = detailSets.map((details) => {
    const given = estimatorInputs.filter((input) => [...fields, ...details].includes(input));
    const {calibration, scores} = tryInputs(given, fromFields, trials);
    return {given, calibration, scores, errors: storedErrors(calibration, fields.includes("role") ? trials.roles : 0)};
  });
  const {weights} = fitFields(cells, inputs.logPay, Int32Array.from(inputs.logPay.keys()));
  const {errors} = tried[0]!;
  return {
    variant: {
      fields,
      intercept: stored(weights[0]!),
      terms: cells.terms
        .slice(1)
        .map((term, at) => ({fields: term, weights: storedWeights(cells.design, at + 1, weights)})),
      errors,
      skills_in_role: {gaps: [], values: []},
      errors_with_skills: errors,
      blends: tried.slice(1).map(({given, calibration: {offset, trust}, errors}) => ({
        details: detailsIn(given),
        offset: stored(offset),
        trust: trust.map((share) => Math.round(share * spreadUnit)),
        errors
      }))
    },
    scores: tried.flatMap(({given, scores}) => (scores ? [{inputs: given, ...scores}] : []))
  };
}

function heldOutGuesses({logPay}: Inputs, cells: Cells, {folds, rows}: Trial): Float64Array {
  const guesses = new Float64Array(rows.length);
  let next = 0;
  for (const {train, test} of folds) {
    const {byCell} = fitFields(cells, logPay, train);
    for (let at = 0; at < test.length; at++) guesses[next++] = byCell[cells.cellOf[test[at]!]!]!;
  }
  return guesses;
}
