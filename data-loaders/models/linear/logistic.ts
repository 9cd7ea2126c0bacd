import {sum} from "d3-array";
import {descendWeighted} from "./descend.js";
import {predict, type Design} from "./design.js";
import type {RidgeFit} from "./ridge.js";

/** The logistic curve of 1.7 z is within 0.01 of the normal distribution of z. */
const logitsPerDeviation = 1.7;
const rounds = 4;
/** Keeps a step short where a confident prediction is wrong. */
const minCurvature = 0.05;
const confidenceRounds = 7;
/** Above zero, so that postings keep their order where the model knows nothing. */
const minConfidence = 0.05;

/**
 * Penalised logistic regression of "the ridge's target is over `threshold`", by reweighted least squares. `ridge`,
 * which was fitted to the same rows, gives the starting point and the penalties, both rescaled to log odds.
 * Returns the log odds for any row of the design.
 */
export function fitLogistic(
  design: Design,
  labels: Uint8Array,
  rows: Int32Array,
  ridge: RidgeFit,
  threshold: number
): (row: number) => number {
  const scale = logitsPerDeviation / Math.sqrt(ridge.noise);
  let offset = (ridge.intercept - threshold) * scale;
  const weights = ridge.weights.map((weight) => weight * scale);
  const penalties = ridge.penalties.map((penalty) => penalty / logitsPerDeviation ** 2);
  const logits = new Float64Array(labels.length);
  const curvatures = new Float64Array(labels.length);
  const errors = new Float64Array(labels.length);
  for (const row of rows) logits[row] = offset + predict(design, weights, row);
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) {
      const chance = logistic(logits[row]!);
      curvatures[row] = Math.max(chance * (1 - chance), minCurvature);
      errors[row] = (labels[row]! - chance) / curvatures[row];
      logits[row]! += errors[row];
    }
    const shift = sum(rows, (row) => curvatures[row]! * errors[row]!) / sum(curvatures);
    offset += shift;
    for (const row of rows) errors[row]! -= shift;
    descendWeighted(ridge.columns, penalties, weights, errors, curvatures);
    for (const row of rows) logits[row]! -= errors[row]!;
  }
  return (row) => offset + predict(design, weights, row);
}

/**
 * The factor on held-out `logits` that best fits the labels of `rows`. A fit is surer than it should be of companies
 * and titles that it has not seen, so this is usually a little under 1.
 */
export function fitConfidence(logits: Float64Array, labels: Uint8Array, rows: Int32Array): number {
  // From zero, Newton's steps rise to the answer without overshooting it.
  let factor = 0;
  for (let round = 0; round < confidenceRounds; round++) {
    let slope = 1 - factor;
    let curvature = 1;
    for (const row of rows) {
      const chance = logistic(factor * logits[row]!);
      slope += (labels[row]! - chance) * logits[row]!;
      curvature += chance * (1 - chance) * logits[row]! ** 2;
    }
    factor += slope / curvature;
  }
  return Math.max(factor, minConfidence);
}

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}
