import {rollup, sum} from "d3-array";
import {errorQuantile, quantileLevels, probabilityAbove} from "../../../core/estimator-weights.js";
import {intervalLevel} from "../../../core/models.js";
import {foldCount, quantileOf} from "../folds.js";

/** Uncalibrated predictions for a holdout's postings, from one set of inputs. */
export interface Predictions {
  logPay: Float64Array;
  /** Log pay predicted from the fields alone. Each of `shifts` is the adjustment for a title or an employer. */
  fromFields: Float64Array;
  shifts: Float64Array[];
  /** Postings of one group, such as a role, share an error scale. */
  groupOf: Int32Array;
  /** Each group's class. A group's scale is shrunk towards that of its class. */
  classOf: Int32Array;
  foldOf: Int32Array;
}

export interface Calibration {
  offset: number;
  /** For each shift, the slope of the held-out residuals on it. */
  trust: number[];
  /** Each group's mean absolute error, relative to that of all postings. */
  spread: Float64Array;
  /** Quantiles of the standardised residuals (residual / spread), at `quantileLevels`. */
  quantiles: number[];
}

/** For each held-out posting: predicted log pay, 1 if the interval covers its pay, and P(pay > median). */
export interface HoldoutResults {
  predicted: Float64Array;
  covered: Uint8Array;
  chances: Float64Array;
}

/** The weight of the prior, in postings, that shrinks a group's spread towards its class's, and that towards 1. */
const priorPostings = 10;
/** Exceeds 1 because an employer given without a title must also account for its interactions with title words. */
const maxSlope = 1.5;

/** Rescales the shifts, and sets a conformal prediction interval from the residuals of `rows`. */
export function calibrate(
  {logPay, fromFields, shifts, groupOf, classOf, foldOf}: Predictions,
  rows: Int32Array,
  inflation: number
): Calibration {
  const residuals = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) residuals[at] = logPay[rows[at]!]! - fromFields[rows[at]!]!;
  let offset = 0;
  const trust = shifts.map((shift) => {
    const {slope, intercept} = regressOut(residuals, shift, rows);
    offset += intercept;
    return slope;
  });
  const groups = classOf.length;
  const errorSums = new Float64Array(groups);
  const counts = new Float64Array(groups);
  const foldErrorSums = new Float64Array(groups * foldCount);
  const foldCounts = new Float64Array(groups * foldCount);
  for (let at = 0; at < rows.length; at++) {
    const group = groupOf[rows[at]!]!;
    const own = group * foldCount + foldOf[rows[at]!]!;
    errorSums[group]! += Math.abs(residuals[at]!);
    foldErrorSums[own]! += Math.abs(residuals[at]!);
    counts[group]!++;
    foldCounts[own]!++;
  }
  const meanAbsoluteError = sum(errorSums) / rows.length || 1;
  const shrunk = (total: number, count: number, prior: number): number =>
    (total / meanAbsoluteError + priorPostings * prior) / (count + priorPostings);
  const classSpreads = rollup(
    classOf.keys(),
    (members) =>
      shrunk(
        sum(members, (group) => errorSums[group]),
        sum(members, (group) => counts[group]),
        1
      ),
    (group) => classOf[group]
  );
  const priors = Float64Array.from(classOf, (each) => classSpreads.get(each)!);
  for (let at = 0; at < rows.length; at++) {
    // Standardise each residual by a spread estimated from the other folds, as for a posting not yet seen.
    const group = groupOf[rows[at]!]!;
    const own = group * foldCount + foldOf[rows[at]!]!;
    residuals[at]! /= shrunk(
      errorSums[group]! - foldErrorSums[own]!,
      counts[group]! - foldCounts[own]!,
      priors[group]!
    );
  }
  residuals.sort();
  const middle = quantileOf(residuals, 0.5);
  return {
    offset,
    trust,
    spread: errorSums.map((total, group) => shrunk(total, counts[group]!, priors[group]!)),
    quantiles: quantileLevels.map((level) => middle + inflation * (quantileOf(residuals, level) - middle))
  };
}

/** Regresses `residuals` (one for each of `rows`) on `shift`, and replaces them with the residuals. */
function regressOut(
  residuals: Float64Array,
  shift: Float64Array,
  rows: Int32Array
): {slope: number; intercept: number} {
  let [meanShift, meanError, products, squares] = [0, 0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    meanShift += shift[rows[at]!]! / rows.length;
    meanError += residuals[at]! / rows.length;
  }
  for (let at = 0; at < rows.length; at++) {
    const centred = shift[rows[at]!]! - meanShift;
    products += centred * residuals[at]!;
    squares += centred * centred;
  }
  const slope = squares > 1e-9 ? Math.min(Math.max(products / squares, 0), maxSlope) : 0;
  const intercept = meanError - slope * meanShift;
  for (let at = 0; at < rows.length; at++) residuals[at]! -= intercept + slope * shift[rows[at]!]!;
  return {slope, intercept};
}

export function emptyResults(total: number): HoldoutResults {
  return {predicted: new Float64Array(total), covered: new Uint8Array(total), chances: new Float64Array(total)};
}

/** Fills in the results of `rows`, each with its own fold's calibration. Probabilities need `logMedian`. */
export function evaluate(
  {logPay, fromFields, shifts, groupOf, foldOf}: Predictions,
  calibrations: Calibration[],
  rows: Int32Array,
  {predicted, covered, chances}: HoldoutResults,
  logMedian?: number
): void {
  const ready = calibrations.map((calibration) => ({
    ...calibration,
    low: errorQuantile(calibration.quantiles, (1 - intervalLevel) / 2),
    middle: errorQuantile(calibration.quantiles, 0.5),
    high: errorQuantile(calibration.quantiles, (1 + intervalLevel) / 2)
  }));
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const {offset, trust, spread, quantiles, low, middle, high} = ready[foldOf[row]! % ready.length]!;
    let centre = fromFields[row]! + offset;
    for (let each = 0; each < shifts.length; each++) centre += trust[each]! * shifts[each]![row]!;
    const own = spread[groupOf[row]!]!;
    const error = (logPay[row]! - centre) / own;
    predicted[row] = centre + own * middle;
    covered[row] = +(error >= low && error <= high);
    if (logMedian !== undefined) chances[row] = probabilityAbove(quantiles, (logMedian - centre) / own);
  }
}
