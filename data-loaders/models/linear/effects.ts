import {mean, range, sum} from "d3-array";
import {CholeskyDecomposition, Matrix} from "ml-matrix";
import {rowsByKey} from "../folds.js";
import {dot, predict, type DesignMatrix, type FeatureKey} from "./design.js";

/** A coefficient, and half the width of its 95% interval. */
export interface Effect {
  size: number;
  margin: number;
}

export interface EffectOptions {
  /** The columns whose coefficients are wanted. */
  columns: number[];
  /** Each row's level of a fixed effect, which is absorbed by demeaning instead of getting columns. */
  absorbed: FeatureKey[];
  /** Each row's cluster, for cluster-robust standard errors. */
  clusters: FeatureKey[];
}

/** Added to the diagonal of X'X so that collinear columns stay solvable; too small to shrink the estimates. */
const jitter = 0.001;
/** A ridge penalty on the absorbed effects, so that a level with one row is not fitted exactly. */
const levelPenalty = 0.5;

/**
 * Ordinary least squares, for up to about a thousand columns. The standard error is the larger of the cluster-robust
 * and the classical one. An effect is null if its column is nearly collinear with the others.
 */
export function estimateEffects(design: DesignMatrix, target: Float64Array, options: EffectOptions): (Effect | null)[] {
  const levels = rowsByKey(options.absorbed);
  const average = mean(target)!;
  const centred = target.map((value) => value - average);
  const {gram, sums} = normalEquations(design, centred, levels);
  const wanted = options.columns;
  const rightHandSides = Matrix.zeros(sums.length, wanted.length + 1).setColumn(wanted.length, sums);
  wanted.forEach((column, at) => rightHandSides.set(column, at, 1));
  const solved = new CholeskyDecomposition(gram).solve(rightHandSides);
  const weights = Float64Array.from(solved.getColumn(wanted.length));
  const unexplained = centred.map((value, row) => value - predict(design, weights, row));
  const residuals = demean(unexplained, levels);

  const degreesOfFreedom = target.length - sums.length - sum(levels, ({length}) => length / (length + levelPenalty));
  if (degreesOfFreedom < 1) return wanted.map(() => null);
  const residualVariance = dot(residuals, residuals) / degreesOfFreedom;
  const clusters = rowsByKey(options.clusters);
  const rowWeights = new Float64Array(target.length);
  return wanted.map((column, at) => {
    if (solved.get(column, at) > 1) return null;
    // `rowWeights` is this coefficient's row of (X'X)⁻¹X'.
    const inverse = Float64Array.from(solved.getColumn(at));
    for (let row = 0; row < rowWeights.length; row++) rowWeights[row] = predict(design, inverse, row);
    const {variance, effectiveClusters} = clusteredVariance(demean(rowWeights, levels), residuals, clusters);
    const robust = (variance * target.length) / degreesOfFreedom;
    const error = Math.sqrt(Math.max(robust, residualVariance * solved.get(column, at)));
    return {size: weights[column]!, margin: error * studentQuantile(Math.min(effectiveClusters, degreesOfFreedom))};
  });
}

/** The within transformation: subtracts each level's shrunken mean from its rows, in place. */
function demean(values: Float64Array, levels: number[][]): Float64Array {
  for (const rows of levels) {
    let sum = 0;
    for (const row of rows) sum += values[row]!;
    for (const row of rows) values[row]! -= sum / (rows.length + levelPenalty);
  }
  return values;
}

/** X'X and X'y, with the absorbed effects partialled out. */
function normalEquations(
  design: DesignMatrix,
  target: Float64Array,
  levels: number[][]
): {gram: Matrix; sums: Float64Array} {
  const {starts, columns} = design;
  const size = design.groupOf.length;
  const gram = range(size).map(() => new Float64Array(size));
  const sums = new Float64Array(size);
  const within = demean(target.slice(), levels);
  const counts = new Float64Array(size);
  for (const rows of levels) {
    const present: number[] = [];
    for (const row of rows) {
      for (let first = starts[row]!, end = starts[row + 1]!; first < end; first++) {
        const a = columns[first]!;
        if (counts[a]!++ === 0) present.push(a);
        sums[a]! += within[row]!;
        const line = gram[a]!;
        for (let second = first; second < end; second++) line[columns[second]!]!++;
      }
    }
    for (let first = 0; first < present.length; first++) {
      const line = gram[present[first]!]!;
      const share = counts[present[first]!]! / (rows.length + levelPenalty);
      for (let second = first; second < present.length; second++)
        line[present[second]!]! -= share * counts[present[second]!]!;
    }
    for (const a of present) counts[a] = 0;
  }
  // Each pair was counted in only one triangle, so add the two to make the matrix symmetric.
  gram.forEach((line, a) => {
    line[a]! += jitter;
    for (let b = 0; b < a; b++) line[b] = gram[b]![a]! += line[b]!;
  });
  return {gram: new Matrix(gram), sums};
}

/** The sandwich estimator. `effectiveClusters` is Satterthwaite's approximation of its degrees of freedom. */
function clusteredVariance(
  rowWeights: Float64Array,
  residuals: Float64Array,
  clusters: number[][]
): {variance: number; effectiveClusters: number} {
  let variance = 0;
  let influence = 0;
  let squaredInfluence = 0;
  for (const rows of clusters) {
    let shift = 0;
    let size = 0;
    for (const row of rows) {
      shift += rowWeights[row]! * residuals[row]!;
      size += rowWeights[row]! * rowWeights[row]!;
    }
    variance += shift * shift;
    influence += size;
    squaredInfluence += size * size;
  }
  return {variance, effectiveClusters: influence ** 2 / squaredInfluence};
}

/** The 97.5% quantile of Student's t, by its Cornish-Fisher expansion: within 1% from 2 degrees of freedom up. */
function studentQuantile(degreesOfFreedom: number): number {
  const coefficients = [1.95996, 2.37227, 2.8225, 2.55585, 1.58953];
  return sum(coefficients, (coefficient, power) => coefficient / degreesOfFreedom ** power);
}
