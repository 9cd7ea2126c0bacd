import {errorAt, errorLevels, shareAbove} from "../../../core/estimator-weights.js";
import {intervalLevel} from "../../../core/models.js";
import {foldCount, quantileOf} from "../folds.js";

/** What one set of inputs says of the postings of a trial. */
export interface Guesses {
  logPay: Float64Array;
  /** Log pay according to the fields, and how far each detail would move it. */
  fromFields: Float64Array;
  shifts: Float64Array[];
  /** Postings of one group, such as a role, share a spread. */
  groupOf: Int32Array;
  groups: number;
  foldOf: Int32Array;
}

export interface Calibration {
  offset: number;
  /** The share of each shift that shows in held-out pay. */
  trust: number[];
  /** For each group, how much wider than usual its errors are. */
  spread: Float64Array;
  /** Errors over their group's spread, at `errorLevels`. */
  quantiles: number[];
}

/** What the estimator says of each posting of a trial. */
export interface Verdicts {
  predicted: Float64Array;
  inside: Uint8Array;
  chances: Float64Array;
}

/** A group's spread is pulled towards the usual as if by this many postings. */
const priorPostings = 10;
/** Over 1, since an employer given alone also stands for its pairs with title words. */
const maxTrust = 1.5;

export function calibrate(
  {logPay, fromFields, shifts, groupOf, groups, foldOf}: Guesses,
  rows: Int32Array,
  widening: number
): Calibration {
  const errors = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) errors[at] = logPay[rows[at]!]! - fromFields[rows[at]!]!;
  let offset = 0;
  const trust = shifts.map((shift) => {
    const {slope, intercept} = takeOutLine(errors, shift, rows);
    offset += intercept;
    return slope;
  });
  const sizes = new Float64Array(groups);
  const counts = new Float64Array(groups);
  const foldSizes = new Float64Array(groups * foldCount);
  const foldCounts = new Float64Array(groups * foldCount);
  for (let at = 0; at < rows.length; at++) {
    const group = groupOf[rows[at]!]!;
    const own = group * foldCount + foldOf[rows[at]!]!;
    sizes[group]! += Math.abs(errors[at]!);
    foldSizes[own]! += Math.abs(errors[at]!);
    counts[group]!++;
    foldCounts[own]!++;
  }
  const usual = sizes.reduce((a, b) => a + b) / rows.length || 1;
  const spreadOf = (size: number, count: number): number => (size / usual + priorPostings) / (count + priorPostings);
  for (let at = 0; at < rows.length; at++) {
    // Each error is scaled by a spread that its fold, and so its employer, had no part in, as a new posting's would be.
    const group = groupOf[rows[at]!]!;
    const own = group * foldCount + foldOf[rows[at]!]!;
    errors[at]! /= spreadOf(sizes[group]! - foldSizes[own]!, counts[group]! - foldCounts[own]!);
  }
  errors.sort();
  const middle = quantileOf(errors, 0.5);
  return {
    offset,
    trust,
    spread: sizes.map((size, group) => spreadOf(size, counts[group]!)),
    quantiles: errorLevels.map((level) => middle + widening * (quantileOf(errors, level) - middle))
  };
}

/** Fits `errors`, which are those of `rows`, by a line in `shift`, and leaves in them what the line does not explain. */
function takeOutLine(errors: Float64Array, shift: Float64Array, rows: Int32Array): {slope: number; intercept: number} {
  let [meanShift, meanError, products, squares] = [0, 0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    meanShift += shift[rows[at]!]! / rows.length;
    meanError += errors[at]! / rows.length;
  }
  for (let at = 0; at < rows.length; at++) {
    const centred = shift[rows[at]!]! - meanShift;
    products += centred * errors[at]!;
    squares += centred * centred;
  }
  const slope = squares > 1e-9 ? Math.min(Math.max(products / squares, 0), maxTrust) : 0;
  const intercept = meanError - slope * meanShift;
  for (let at = 0; at < rows.length; at++) errors[at]! -= intercept + slope * shift[rows[at]!]!;
  return {slope, intercept};
}

export function noVerdicts(size: number): Verdicts {
  return {predicted: new Float64Array(size), inside: new Uint8Array(size), chances: new Float64Array(size)};
}

/** Writes the verdicts on `rows`, each by its fold's calibration. Chances are worked out only where `logMedian` is given. */
export function judge(
  {logPay, fromFields, shifts, groupOf, foldOf}: Guesses,
  calibrations: Calibration[],
  rows: Int32Array,
  {predicted, inside, chances}: Verdicts,
  logMedian?: number
): void {
  const ready = calibrations.map((calibration) => ({
    ...calibration,
    low: errorAt(calibration.quantiles, (1 - intervalLevel) / 2),
    middle: errorAt(calibration.quantiles, 0.5),
    high: errorAt(calibration.quantiles, (1 + intervalLevel) / 2)
  }));
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const {offset, trust, spread, quantiles, low, middle, high} = ready[foldOf[row]! % ready.length]!;
    let centre = fromFields[row]! + offset;
    for (let each = 0; each < shifts.length; each++) centre += trust[each]! * shifts[each]![row]!;
    const own = spread[groupOf[row]!]!;
    const error = (logPay[row]! - centre) / own;
    predicted[row] = centre + own * middle;
    inside[row] = +(error >= low && error <= high);
    if (logMedian !== undefined) chances[row] = shareAbove(quantiles, (logMedian - centre) / own);
  }
}
