import type {EstimatorDetails, HeldOutErrors, SparseList} from "../../../core/estimator-model.js";
import {spreadUnit, toSparse, weightUnit} from "../../../core/estimator-weights.js";
import type {Design} from "../linear/design.js";
import type {Calibration} from "./calibrate.js";
import type {DetailFit} from "./fit-details.js";

/** Log pay as models.json holds it. */
export function stored(logPay: number): number {
  return Math.round(logPay * weightUnit);
}

export function storedWeights({columnOf}: Design, group: number, weights: Float64Array): SparseList {
  const entries: [number, number][] = [];
  columnOf[group]!.forEach((column, key) => weights[column] && entries.push([+key, stored(weights[column])]));
  return toSparse(entries);
}

export function storedErrors({quantiles, spread}: Calibration, roles: number): HeldOutErrors {
  return {
    quantiles: quantiles.map(stored),
    spread: Array.from(spread.subarray(0, roles), (ratio) => Math.max(1, Math.round(ratio * spreadUnit)))
  };
}

export function storedTerms({intercept, parts}: DetailFit): EstimatorDetails["terms"] {
  const fitted = parts.flatMap(({terms, design, weights}) =>
    terms.map((term, group) => ({...term, weights: storedWeights(design, group, weights)}))
  );
  return [
    {features: [], weights: toSparse([[0, stored(intercept)]])},
    ...fitted.filter(({weights}) => weights.values.length > 0)
  ];
}
