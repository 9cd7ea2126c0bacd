import type {EstimatorDetails, HeldOutErrors, SparseList} from "../../../core/estimator-model.js";
import {ratioUnit, toSparse, weightUnit} from "../../../core/estimator-weights.js";
import type {DesignMatrix} from "../linear/design.js";
import type {Calibration} from "./calibrate.js";
import type {DetailFit} from "./fit-details.js";

/** Converts log pay to the fixed-point integer that models.json stores. */
export function toFixedPoint(logPay: number): number {
  return Math.round(logPay * weightUnit);
}

export function storedWeights({columnOf}: DesignMatrix, group: number, weights: Float64Array): SparseList {
  const entries: [number, number][] = [];
  columnOf[group]!.forEach((column, key) => weights[column] && entries.push([+key, toFixedPoint(weights[column])]));
  return toSparse(entries);
}

export function storedErrors({quantiles, spread}: Calibration, roles: number): HeldOutErrors {
  return {
    quantiles: quantiles.map(toFixedPoint),
    spread: Array.from(spread.subarray(0, roles), (ratio) => Math.max(1, Math.round(ratio * ratioUnit)))
  };
}

export function storedTerms({intercept, parts}: DetailFit): EstimatorDetails["terms"] {
  const fitted = parts.flatMap(({terms, design, weights}) =>
    terms.map((term, group) => ({...term, weights: storedWeights(design, group, weights)}))
  );
  return [
    {features: [], weights: toSparse([[0, toFixedPoint(intercept)]])},
    ...fitted.filter(({weights}) => weights.values.length > 0)
  ];
}
