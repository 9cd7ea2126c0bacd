import {descendWeighted} from "./descend.js";
import {predict, type Design} from "./design.js";
import type {RidgeFit} from "./ridge.js";

/** The logistic curve of 1.7 z is within 0.01 of the normal distribution of z. */
const logitsPerDeviation = 1.7;
const rounds = 4;
/** Keeps a step short where a confident prediction is wrong. */
const minCurvature = 0.05;

/**
 * Penalised logistic regression of "the ridge's target is over `threshold`", by reweighted least squares. `ridge`,
 * which was fitted to the same rows, gives the starting point and the penalties, both rescaled to log odds.
 * Returns the chance for any row of the design.
 */
export function fitLogistic(
  design: Design,
  labels: Uint8Array,
  rows: Int32Array,
  ridge: RidgeFit,
  threshold: number
): (row: number) => number {
  const scale = logitsPerDeviation / Math.sqrt(ridge.noise);
  const offset = (ridge.intercept - threshold) * scale;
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
    descendWeighted(ridge.columns, penalties, weights, errors, curvatures);
    for (const row of rows) logits[row]! -= errors[row]!;
  }
  return (row) => logistic(offset + predict(design, weights, row));
}

function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}
