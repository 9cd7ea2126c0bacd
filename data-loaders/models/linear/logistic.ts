import {sum} from "d3-array";
import {coordinateSweep} from "./coordinate-descent.js";
import {predict, type DesignMatrix} from "./design.js";
import type {RidgeFit} from "./ridge.js";

/** Converts probits to logits: logistic(1.7 z) is within 0.01 of the standard normal CDF. */
const logitsPerProbit = 1.7;
const rounds = 4;
/** A floor on p(1 - p), which limits the Newton step where a confident prediction is wrong. */
const minIrlsWeight = 0.05;
const newtonSteps = 7;
/** Positive, so that the ranking of postings survives even if the model has no signal. */
const minLogitScale = 0.05;

/**
 * Penalised logistic regression of `labels` (target > `threshold`) by iteratively reweighted least squares. `ridge`,
 * fitted to the same rows, gives the warm start and the penalties. Returns a function from row to log odds.
 */
export function fitLogistic(
  design: DesignMatrix,
  labels: Uint8Array,
  rows: Int32Array,
  ridge: RidgeFit,
  threshold: number
): (row: number) => number {
  const scale = logitsPerProbit / Math.sqrt(ridge.residualVariance);
  let offset = (ridge.intercept - threshold) * scale;
  const weights = ridge.weights.map((weight) => weight * scale);
  const penalties = ridge.penalties.map((penalty) => penalty / logitsPerProbit ** 2);
  const logits = new Float64Array(labels.length);
  const irlsWeights = new Float64Array(labels.length);
  const residuals = new Float64Array(labels.length);
  for (const row of rows) logits[row] = offset + predict(design, weights, row);
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) {
      const probability = logistic(logits[row]!);
      irlsWeights[row] = Math.max(probability * (1 - probability), minIrlsWeight);
      residuals[row] = (labels[row]! - probability) / irlsWeights[row];
      logits[row]! += residuals[row];
    }
    const shift = sum(rows, (row) => irlsWeights[row]! * residuals[row]!) / sum(irlsWeights);
    offset += shift;
    for (const row of rows) residuals[row]! -= shift;
    coordinateSweep(ridge.columns, penalties, weights, residuals, irlsWeights);
    for (const row of rows) logits[row]! -= residuals[row]!;
  }
  return (row) => offset + predict(design, weights, row);
}

/**
 * Temperature scaling: the factor on held-out `logits` that best fits the labels of `rows`. It is usually a little
 * under 1, because the model is overconfident about unseen companies and titles.
 */
export function fitLogitScale(logits: Float64Array, labels: Uint8Array, rows: Int32Array): number {
  // Newton's method, which converges monotonically from zero.
  let factor = 0;
  for (let round = 0; round < newtonSteps; round++) {
    let gradient = 1 - factor;
    let hessian = 1;
    for (const row of rows) {
      const probability = logistic(factor * logits[row]!);
      gradient += (labels[row]! - probability) * logits[row]!;
      hessian += probability * (1 - probability) * logits[row]! ** 2;
    }
    factor += gradient / hessian;
  }
  return Math.max(factor, minLogitScale);
}

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}
