import {mean, sum} from "d3-array";
import {seededRandom} from "../random.js";
import {toSparseColumns, coordinateSweep, pairedSweep, type SparseColumns} from "./coordinate-descent.js";
import {dot, type DesignMatrix} from "./design.js";

export interface RidgeFit {
  /** The training rows. */
  columns: SparseColumns;
  intercept: number;
  weights: Float64Array;
  /** One for each feature group. */
  penalties: Float64Array;
  residualVariance: number;
}

/** The initial penalty when the features explain at least half of the target's variance. */
const basePenalty = 10;
const minSignal = 0.005;
const tuningRounds = 5;
const finalSweeps = 6;
/** The weight of the prior, in degrees of freedom, that keeps a small group's penalty near its initial value. */
const priorWeights = 1;

/**
 * Ridge regression with a penalty for each feature group, tuned on `rows` by empirical Bayes (MacKay's updates):
 * penalty = residual variance × effective degrees of freedom / sum of squared coefficients. The degrees of freedom come
 * from Hutchinson's trace estimator, which fits a probe vector of random signs.
 */
export function fitRidge(design: DesignMatrix, target: Float64Array, rows: Int32Array): RidgeFit {
  const columns = toSparseColumns(design, rows);
  const intercept = mean(rows, (row) => target[row])!;
  const residuals = new Float64Array(target.length);
  const probeResiduals = new Float64Array(target.length);
  const random = seededRandom();
  for (const row of rows) {
    residuals[row] = target[row]! - intercept;
    probeResiduals[row] = random() < 0.5 ? -1 : 1;
  }
  const probeSums = columnSums(columns, probeResiduals);
  const weights = new Float64Array(probeSums.length);
  const probeWeights = new Float64Array(probeSums.length);
  const sweepBoth = (penalties: Float64Array): void =>
    pairedSweep(columns, penalties, [weights, probeWeights], [residuals, probeResiduals]);

  // With a weak signal, start from a large penalty, which the updates would be slow to reach.
  const targetVariance = dot(residuals, residuals) / rows.length;
  let penalties = new Float64Array(design.columnOf.length).fill(basePenalty);
  sweepBoth(penalties);
  const unexplained = dot(residuals, residuals) / dot(probeResiduals, probeResiduals) / targetVariance;
  const signal = Math.max(1 - unexplained || 0, minSignal);
  const priorPenalty = basePenalty * Math.max((1 - signal) / signal, 1);
  penalties.fill(priorPenalty);

  let residualVariance = 0;
  for (let round = 0; round < tuningRounds; round++) {
    sweepBoth(penalties);
    const degreesOfFreedom = groupProducts(design, probeSums, probeWeights);
    residualVariance = Math.max(dot(residuals, residuals) / Math.max(rows.length - sum(degreesOfFreedom), 1), 1e-6);
    penalties = groupProducts(design, weights, weights).map(
      (size, group) =>
        (Math.max(degreesOfFreedom[group]!, 0) + priorWeights) / (size / residualVariance + priorWeights / priorPenalty)
    );
  }
  for (let sweep = 0; sweep < finalSweeps; sweep++) coordinateSweep(columns, penalties, weights, residuals);
  return {columns, intercept, weights, penalties, residualVariance};
}

function columnSums({starts, rows, groupOf}: SparseColumns, values: Float64Array): Float64Array {
  const sums = new Float64Array(groupOf.length);
  for (let column = 0; column < sums.length; column++) {
    let sum = 0;
    for (let at = starts[column]!, end = starts[column + 1]!; at < end; at++) sum += values[rows[at]!]!;
    sums[column] = sum;
  }
  return sums;
}

function groupProducts({groupOf, columnOf}: DesignMatrix, a: Float64Array, b: Float64Array): Float64Array<ArrayBuffer> {
  const products = new Float64Array(columnOf.length);
  for (let column = 0; column < a.length; column++) products[groupOf[column]!]! += a[column]! * b[column]!;
  return products;
}
