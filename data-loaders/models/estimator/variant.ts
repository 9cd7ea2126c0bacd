import {sum} from "d3-array";
import {detailsIn} from "../../../core/estimator-details.js";
import {
  estimatorInputs,
  type Estimator,
  type EstimatorDetail,
  type EstimatorField,
  type EstimatorVariant,
  type SparseList
} from "../../../core/estimator-model.js";
import {ratioUnit, toSparse} from "../../../core/estimator-weights.js";
import {cellDesign, fitFields, socGroups, type CellDesign} from "./fit-fields.js";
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
    const errors = storedErrors(calibration, fields.includes("role") ? holdouts.roleSizes.length : 0);
    return {given, calibration, scores, errors};
  });
  const {weights} = fitFields(cells, encoded, Int32Array.from(encoded.logPay.keys()));
  const {errors} = evaluated[0]!;
  return {
    variant: {
      fields,
      intercept: toFixedPoint(weights[0]!),
      terms: cells.terms.slice(1).map((term, at) => ({
        fields: term,
        weights:
          term.join() === "role"
            ? roleWeights(encoded, cells, at + 1, weights)
            : storedWeights(cells.design, at + 1, weights)
      })),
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

/** Each role's own weight plus those of its SOC groups, and last the weight of any other role. */
function roleWeights({options}: EncodedFields, {design}: CellDesign, group: number, weights: Float64Array): SparseList {
  const weightOf = (column: number | undefined): number => (column === undefined ? 0 : weights[column]!);
  return toSparse(
    [...options.role, undefined].map((role, at) => {
      const borrowed = sum(socGroups(role), (code) => weightOf(design.columnOf.at(-1)!.get(code)));
      return [at, toFixedPoint(weightOf(design.columnOf[group]!.get(at)) + borrowed)];
    })
  );
}

function outOfFoldPredictions(encoded: EncodedFields, cells: CellDesign, {folds, rows}: Holdout): Float64Array {
  const predictions = new Float64Array(rows.length);
  let next = 0;
  for (const {train, test} of folds) {
    const {byCell} = fitFields(cells, encoded, train);
    for (let at = 0; at < test.length; at++) predictions[next++] = byCell[cells.cellOf[test[at]!]!]!;
  }
  return predictions;
}
