import type {Design} from "./design.js";

/** Some rows of a design, by column: column `c` is in `rows[starts[c]]` up to `rows[starts[c + 1]]`. */
export interface Columns {
  starts: Int32Array;
  rows: Int32Array;
  groupOf: Int32Array;
}

/** Without `rows`, all of them. */
export function byColumns(design: Design, rows?: Int32Array): Columns {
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
 * One sweep of coordinate descent on squared `errors` plus each group's penalty times its squared weights.
 * Updates `weights` and `errors` (target less prediction, by row) in place. A column with no rows is left alone.
 */
export function descend(columns: Columns, penalties: Float64Array, weights: Float64Array, errors: Float64Array): void {
  const {starts, rows, groupOf} = columns;
  for (let column = 0; column < weights.length; column++) {
    const start = starts[column]!;
    const end = starts[column + 1]!;
    if (start === end) continue;
    const penalty = penalties[groupOf[column]!]!;
    let sum = 0;
    for (let at = start; at < end; at++) sum += errors[rows[at]!]!;
    const step = (sum - penalty * weights[column]!) / (end - start + penalty);
    weights[column]! += step;
    for (let at = start; at < end; at++) errors[rows[at]!]! -= step;
  }
}

/** One sweep for each of two targets, in about the time of one. */
export function descendTwo(
  {starts, rows, groupOf}: Columns,
  penalties: Float64Array,
  [weights, otherWeights]: [Float64Array, Float64Array],
  [errors, otherErrors]: [Float64Array, Float64Array]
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
      sum += errors[row]!;
      otherSum += otherErrors[row]!;
    }
    const step = (sum - penalty * weights[column]!) / (end - start + penalty);
    const otherStep = (otherSum - penalty * otherWeights[column]!) / (end - start + penalty);
    weights[column]! += step;
    otherWeights[column]! += otherStep;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      errors[row]! -= step;
      otherErrors[row]! -= otherStep;
    }
  }
}

/** As `descend`, where each row's squared error counts `rowWeights` times. */
export function descendWeighted(
  {starts, rows, groupOf}: Columns,
  penalties: Float64Array,
  weights: Float64Array,
  errors: Float64Array,
  rowWeights: Float64Array
): void {
  for (let column = 0; column < weights.length; column++) {
    const start = starts[column]!;
    const end = starts[column + 1]!;
    if (start === end) continue;
    let total = penalties[groupOf[column]!]!;
    let sum = -total * weights[column]!;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      sum += rowWeights[row]! * errors[row]!;
      total += rowWeights[row]!;
    }
    const step = sum / total;
    weights[column]! += step;
    for (let at = start; at < end; at++) errors[rows[at]!]! -= step;
  }
}
