import {mean, sum} from "d3-array";
import {errorAt, errorLevels, shareAbove} from "../../../core/estimator-weights.js";
import {intervalLevel} from "../../../core/models.js";
import {quantileOf} from "../folds.js";

/** The postings that are predicted by models that did not see them. */
export interface HeldOut {
  logPay: Float64Array;
  logMedian: number;
  /** Postings of one group, such as a role, share a spread. */
  groupOf: Int32Array;
  groups: number;
}

export interface Calibration {
  /** For each group, how much wider than usual its errors are. */
  spread: Float64Array;
  /** Errors over their group's spread, at `errorLevels`. */
  quantiles: number[];
}

/** What the estimator says of each of `rows`, with weights and a calibration that were set without it. */
export interface Verdicts {
  rows: Int32Array;
  predicted: Float64Array;
  inside: Uint8Array;
  chances: Float64Array;
}

/** Postings that must state a set of inputs for its range to be set, and scored, on them alone. */
export const minCalibrationRows = 60;
/** A group's spread is pulled towards the usual as if by this many postings. */
const priorPostings = 10;

/**
 * Calibrates `centres` (predicted log pay) on `rows`, which state the inputs, or on all rows where those are too few.
 * Odd rows are judged by what the even ones give and the reverse; the calibration that is returned uses both.
 */
export function calibrate(heldOut: HeldOut, centres: Float64Array, rows: Int32Array): Calibration & Verdicts {
  const {logPay, logMedian, groupOf} = heldOut;
  const errors = logPay.map((value, row) => value - centres[row]!);
  const basis = rows.length >= minCalibrationRows ? rows : Int32Array.from(logPay.keys());
  const predicted = new Float64Array(errors.length);
  const inside = new Uint8Array(errors.length);
  const chances = new Float64Array(errors.length);
  for (const half of [0, 1]) {
    const {spread, quantiles} = learn(
      heldOut,
      errors,
      basis.filter((row) => row % 2 !== half)
    );
    const low = errorAt(quantiles, (1 - intervalLevel) / 2);
    const middle = errorAt(quantiles, 0.5);
    const high = errorAt(quantiles, (1 + intervalLevel) / 2);
    for (const row of rows) {
      if (row % 2 !== half) continue;
      const own = spread[groupOf[row]!]!;
      predicted[row] = centres[row]! + own * middle;
      inside[row] = +(errors[row]! / own >= low && errors[row]! / own <= high);
      chances[row] = shareAbove(quantiles, (logMedian - centres[row]!) / own);
    }
  }
  return {...learn(heldOut, errors, basis), rows, predicted, inside, chances};
}

/**
 * The same with the `effects` of skills added to `centres`. Skills fitted to reposted jobs promise more than they
 * keep, so effects are first multiplied by `trust`: the share of them, 0 to 1, that shows in held-out pay.
 */
export function calibrateSkills(
  heldOut: HeldOut,
  centres: Float64Array,
  effects: Float64Array,
  rows: Int32Array,
  withoutSkills: Verdicts
): Calibration & Verdicts & {trust: number} {
  const trustOn = (some: Int32Array): number => {
    const usual = mean(some, (row) => effects[row])!;
    const shown = sum(some, (row) => (effects[row]! - usual) * (heldOut.logPay[row]! - centres[row]!));
    return Math.min(Math.max(shown / sum(some, (row) => (effects[row]! - usual) ** 2) || 0, 0), 1);
  };
  const byHalf = [0, 1].map((half) => trustOn(rows.filter((row) => row % 2 !== half)));
  const added = (values: Float64Array): Float64Array =>
    values.map((value, row) => value + byHalf[row % 2]! * effects[row]!);
  return {...calibrate(heldOut, added(centres), rows), predicted: added(withoutSkills.predicted), trust: trustOn(rows)};
}

function learn({groupOf, groups}: HeldOut, errors: Float64Array, rows: Int32Array): Calibration {
  const sizes = new Float64Array(groups);
  const counts = new Float64Array(groups);
  for (let at = 0; at < rows.length; at++) {
    sizes[groupOf[rows[at]!]!]! += Math.abs(errors[rows[at]!]!);
    counts[groupOf[rows[at]!]!]!++;
  }
  const usual = sizes.reduce((a, b) => a + b) / rows.length || 1;
  const spreadOf = (size: number, count: number): number => (size / usual + priorPostings) / (count + priorPostings);
  const spread = sizes.map((size, group) => spreadOf(size, counts[group]!));
  const scaled = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    // Each error is scaled by a spread that it had no part in, as a new posting's would be.
    const error = errors[rows[at]!]!;
    const group = groupOf[rows[at]!]!;
    scaled[at] = error / spreadOf(sizes[group]! - Math.abs(error), counts[group]! - 1);
  }
  scaled.sort();
  return {spread, quantiles: errorLevels.map((level) => quantileOf(scaled, level))};
}
