import type {DesignMatrix} from "./design.js";

/** Compressed sparse column (CSC) form: column `c` has ones in `rows.slice(starts[c], starts[c + 1])`. */
export interface SparseColumns {
  starts: Int32Array;
  rows: Int32Array;
  groupOf: Int32Array;
}

/** Converts the given rows of a design matrix, or all of them. */
export function toSparseColumns(design: DesignMatrix, rows?: Int32Array): SparseColumns {
  const {starts: rowStarts, columns, groupOf} = design;
  const count = rows?.length ?? rowStarts.length - 1;
  const starts = new Int32Array(groupOf.length + 1);
  for (let index = 0; index < count; index++) {
    const row = rows ? rows[index]! : index;
    for (let at = rowStarts[row]!, end = rowStarts[row + 1]!; at < end; at++) starts[columns[at]! + 1]!++;
  }
  for (let column = 1; column < starts.length; column++) starts[column]! += starts[column - 1]!;
  const next = starts.slice();
  const listed = new Int32Array(starts.at(-1)!);
  for (let index = 0; index < count; index++) {
    const row = rows ? rows[index]! : index;
    for (let at = rowStarts[row]!, end = rowStarts[row + 1]!; at < end; at++) listed[next[columns[at]!]!++] = row;
  }
  return {starts, rows: listed, groupOf};
}

/**
 * One sweep of coordinate descent for ridge regression, with a penalty for each feature group. Updates `weights` and
 * `residuals` (by row) in place, and skips columns that have no rows. With `rowWeights`, it is weighted least squares.
 */
export function coordinateSweep(
  {starts, rows, groupOf}: SparseColumns,
  penalties: Float64Array,
  weights: Float64Array,
  residuals: Float64Array,
  rowWeights?: Float64Array
): void {
  for (let column = 0; column < weights.length; column++) {
    const start = starts[column]!;
    const end = starts[column + 1]!;
    if (start === end) continue;
    const penalty = penalties[groupOf[column]!]!;
    let sum = 0;
    let total = 0;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      const rowWeight = rowWeights ? rowWeights[row]! : 1;
      sum += rowWeight * residuals[row]!;
      total += rowWeight;
    }
    const step = (sum - penalty * weights[column]!) / (total + penalty);
    weights[column]! += step;
    for (let at = start; at < end; at++) residuals[rows[at]!]! -= step;
  }
}

/** Runs `coordinateSweep` for two targets in one pass over the matrix, which is nearly twice as fast. */
export function pairedSweep(
  {starts, rows, groupOf}: SparseColumns,
  penalties: Float64Array,
  [weights, otherWeights]: [Float64Array, Float64Array],
  [residuals, otherResiduals]: [Float64Array, Float64Array]
): void {
  for (let column = 0; column < weights.length; column++) {
    const start = starts[column]!;
    const end = starts[column + 1]!;
    if (start === end) continue;
    const penalty = penalties[groupOf[column]!]!;
    let sum = 0;
    let otherSum = 0;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      sum += residuals[row]!;
      otherSum += otherResiduals[row]!;
    }
    const step = (sum - penalty * weights[column]!) / (end - start + penalty);
    const otherStep = (otherSum - penalty * otherWeights[column]!) / (end - start + penalty);
    weights[column]! += step;
    otherWeights[column]! += otherStep;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      residuals[row]! -= step;
      otherResiduals[row]! -= otherStep;
    }
  }
}
