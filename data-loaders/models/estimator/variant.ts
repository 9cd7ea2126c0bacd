import {detailsIn} from "../../../core/estimator-details.js";
import {
  estimatorInputs,
  type Estimator,
  type EstimatorDetail,
  type EstimatorField,
  type EstimatorVariant
} from "../../../core/estimator-model.js";
import {ratioUnit} from "../../../core/estimator-weights.js";
import {cellDesign, fitFields, type CellDesign} from "./fit-fields.js";
import {evaluateInputs, type Holdouts} from "./evaluate-inputs.js";
import type {EncodedFields} from "./encode-fields.js";
import {toFixedPoint, storedErrors, storedWeights} from "./serialise.js";
import type {Holdout} from "./holdout.js";

export interface TrainedVariant {
  variant: Omit<EstimatorVariant, "skills">;
  scores: Estimator["scores_by_inputs"];
}

/** Trains the model for exactly these `fields`, calibrated for each of `detailSets`. The first set must be empty. */
export function trainVariant(
  encoded: EncodedFields,
  fields: EstimatorField[],
  detailSets: EstimatorDetail[][],
  holdouts: Holdouts
): TrainedVariant {
  const cells = cellDesign(encoded, fields);
  const fromFields = new Map(
    [...holdouts.asStated.keys()].map((holdout) => [holdout, outOfFoldPredictions(encoded, cells, holdout)])
  );
  const evaluated = detailSets.map((details) => {
    const given = estimatorInputs.filter((input) => [...fields, ...details].includes(input));
    const {calibration, scores} = evaluateInputs(given, fromFields, holdouts);
    const errors = storedErrors(calibration, fields.includes("role") ? holdouts.roles : 0);
    return {given, calibration, scores, errors};
  });
  const {weights} = fitFields(cells, encoded.logPay, Int32Array.from(encoded.logPay.keys()));
  const {errors} = evaluated[0]!;
  return {
    variant: {
      fields,
      intercept: toFixedPoint(weights[0]!),
      terms: cells.terms
        .slice(1)
        .map((term, at) => ({fields: term, weights: storedWeights(cells.design, at + 1, weights)})),
      errors,
      skills_in_role: {gaps: [], values: []},
      errors_with_skills: errors,
      blends: evaluated.slice(1).map(({given, calibration: {offset, trust}, errors}) => ({
        details: detailsIn(given),
        offset: toFixedPoint(offset),
        trust: trust.map((share) => Math.round(share * ratioUnit)),
        errors
      }))
    },
    scores: evaluated.flatMap(({given, scores}) => (scores ? [{inputs: given, ...scores}] : []))
  };
}

function outOfFoldPredictions({logPay}: EncodedFields, cells: CellDesign, {folds, rows}: Holdout): Float64Array {
  const predictions = new Float64Array(rows.length);
  let next = 0;
  for (const {train, test} of folds) {
    const {byCell} = fitFields(cells, logPay, train);
    for (let at = 0; at < test.length; at++) predictions[next++] = byCell[cells.cellOf[test[at]!]!]!;
  }
  return predictions;
}
