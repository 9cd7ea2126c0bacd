import {mean} from "d3-array";
import {seededRandom} from "../random.js";
import {byColumns, descend, descendTwo, type Columns} from "./descend.js";
import type {Design} from "./design.js";

export interface RidgeFit {
  /** The rows that it learned from. */
  columns: Columns;
  intercept: number;
  weights: Float64Array;
  /** One for each feature group. */
  penalties: Float64Array;
  /** The variance of what the features leave unexplained. */
  noise: number;
}

/** Where tuning starts when the features explain half of the target or more. */
const evenPenalty = 10;
const minSignal = 0.005;
const tuningRounds = 5;
const finalSweeps = 6;
/** How many weights' worth of evidence holds a small group's penalty near where it started. */
const priorWeights = 1;

/**
 * Ridge regression with a penalty for each feature group, tuned on `rows` alone by empirical Bayes (MacKay's
 * updates): a group's penalty is the noise times its degrees of freedom over its squared weights.
 * Degrees of freedom are measured by fitting random signs and seeing how much of them each group takes up.
 */
export function fitRidge(design: Design, target: Float64Array, rows: Int32Array): RidgeFit {
  const columns = byColumns(design, rows);
  const intercept = mean(rows, (row) => target[row])!;
  const errors = new Float64Array(target.length);
  const signErrors = new Float64Array(target.length);
  const random = seededRandom();
  for (const row of rows) {
    errors[row] = target[row]! - intercept;
    signErrors[row] = random() < 0.5 ? -1 : 1;
  }
  const signSums = columnSums(columns, signErrors);
  const weights = new Float64Array(signSums.length);
  const signWeights = new Float64Array(signSums.length);
  const sweepBoth = (penalties: Float64Array): void =>
    descendTwo(columns, penalties, [weights, signWeights], [errors, signErrors]);

  // Where the target is hardly easier to fit than random signs, start strict: the updates would get there only slowly.
  const variation = squares(errors) / rows.length;
  let penalties = new Float64Array(design.columnOf.length).fill(evenPenalty);
  sweepBoth(penalties);
  const signal = Math.max(1 - squares(errors) / squares(signErrors) / variation || 0, minSignal);
  const usualPenalty = evenPenalty * Math.max((1 - signal) / signal, 1);
  penalties.fill(usualPenalty);

  let noise = 0;
  for (let round = 0; round < tuningRounds; round++) {
    sweepBoth(penalties);
    const freedom = groupProducts(design, signSums, signWeights);
    const freedomLeft = rows.length - freedom.reduce((a, b) => a + b);
    noise = Math.max(squares(errors) / Math.max(freedomLeft, 1), 1e-6);
    penalties = groupProducts(design, weights, weights).map(
      (size, group) => (Math.max(freedom[group]!, 0) + priorWeights) / (size / noise + priorWeights / usualPenalty)
    );
  }
  for (let sweep = 0; sweep < finalSweeps; sweep++) descend(columns, penalties, weights, errors);
  return {columns, intercept, weights, penalties, noise};
}

function squares(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at]! ** 2;
  return sum;
}

function columnSums({starts, rows, groupOf}: Columns, values: Float64Array): Float64Array {
  const sums = new Float64Array(groupOf.length);
  for (let column = 0; column < sums.length; column++) {
    let sum = 0;
    for (let at = starts[column]!, end = starts[column + 1]!; at < end; at++) sum += values[rows[at]!]!;
    sums[column] = sum;
  }
  return sums;
}

function groupProducts({groupOf, columnOf}: Design, a: Float64Array, b: Float64Array): Float64Array<ArrayBuffer> {
  const products = new Float64Array(columnOf.length);
  for (let column = 0; column < a.length; column++) products[groupOf[column]!]! += a[column]! * b[column]!;
  return products;
}
