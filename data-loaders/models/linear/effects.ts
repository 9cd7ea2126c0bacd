import {group, mean, range} from "d3-array";
import {CholeskyDecomposition, Matrix} from "ml-matrix";
import {predict, type Design, type FeatureKey} from "./design.js";

/** A coefficient, and half the width of its 95% interval. */
export interface Effect {
  size: number;
  margin: number;
}

export interface EffectOptions {
  /** The columns whose coefficients are wanted. */
  columns: number[];
  /** For each row, a category with too many values for columns. Each value gets its own level. */
  absorbed: FeatureKey[];
  /** Rows with one key may share their error. */
  clusters: FeatureKey[];
}

/** Only keeps collinear columns solvable; too small to shrink anything that the data can measure. */
const jitter = 0.001;
/** A category's level is its mean error with this many zeros added, so that a lone row still counts for something. */
const levelPenalty = 0.5;

/**
 * Least squares without shrinkage, for a design of up to about a thousand columns. The standard error is the larger
 * of the cluster-robust and the classical one. An effect is null where the other columns all but determine its own.
 */
export function estimateEffects(design: Design, target: Float64Array, options: EffectOptions): (Effect | null)[] {
  const levels = rowsByKey(options.absorbed);
  const average = mean(target)!;
  const centred = target.map((value) => value - average);
  const {gram, sums} = normalEquations(design, centred, levels);
  const wanted = options.columns;
  const sides = Matrix.zeros(sums.length, wanted.length + 1).setColumn(wanted.length, sums);
  wanted.forEach((column, at) => sides.set(column, at, 1));
  const solved = new CholeskyDecomposition(gram).solve(sides);
  const weights = Float64Array.from(solved.getColumn(wanted.length));
  const errors = withinLevels(
    centred.map((value, row) => value - predict(design, weights, row)),
    levels
  );

  const freedom =
    target.length - sums.length - levels.reduce((sum, {length}) => sum + length / (length + levelPenalty), 0);
  if (freedom < 1) return wanted.map(() => null);
  const noise = errors.reduce((sum, error) => sum + error * error, 0) / freedom;
  const clusters = rowsByKey(options.clusters);
  const pull = new Float64Array(target.length);
  return wanted.map((column, at) => {
    if (solved.get(column, at) > 1) return null;
    // The coefficient is the sum over rows of pull × target.
    const inverse = Float64Array.from(solved.getColumn(at));
    for (let row = 0; row < pull.length; row++) pull[row] = predict(design, inverse, row);
    const {variance, effectiveClusters} = clusteredVariance(withinLevels(pull, levels), errors, clusters);
    const robust = (variance * target.length) / freedom;
    const error = Math.sqrt(Math.max(robust, noise * solved.get(column, at)));
    return {size: weights[column]!, margin: error * studentQuantile(Math.min(effectiveClusters, freedom))};
  });
}

function rowsByKey(keys: FeatureKey[]): number[][] {
  return [...group(range(keys.length), (row) => keys[row]).values()];
}

/** Takes each level's shrunken mean off its rows, in place. */
function withinLevels(values: Float64Array, levels: number[][]): Float64Array {
  for (const rows of levels) {
    let sum = 0;
    for (const row of rows) sum += values[row]!;
    for (const row of rows) values[row]! -= sum / (rows.length + levelPenalty);
  }
  return values;
}

/** X'X and X'y with the levels solved out. */
function normalEquations(design: Design, target: Float64Array, levels: number[][]): {gram: Matrix; sums: Float64Array} {
  const {starts, columns} = design;
  const size = design.groupOf.length;
  const gram = range(size).map(() => new Float64Array(size));
  const sums = new Float64Array(size);
  const within = withinLevels(target.slice(), levels);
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
  // Each pair was added on one side of the diagonal or the other.
  gram.forEach((line, a) => {
    line[a]! += jitter;
    for (let b = 0; b < a; b++) line[b] = gram[b]![a]! += line[b]!;
  });
  return {gram: new Matrix(gram), sums};
}

/** `effectiveClusters` is Satterthwaite's count: small where a few clusters decide the coefficient. */
function clusteredVariance(
  pull: Float64Array,
  errors: Float64Array,
  clusters: number[][]
): {variance: number; effectiveClusters: number} {
  let variance = 0;
  let influence = 0;
  let squaredInfluence = 0;
  for (const rows of clusters) {
    let shift = 0;
    let size = 0;
    for (const row of rows) {
      shift += pull[row]! * errors[row]!;
      size += pull[row]! * pull[row]!;
    }
    variance += shift * shift;
    influence += size;
    squaredInfluence += size * size;
  }
  return {variance, effectiveClusters: influence ** 2 / squaredInfluence};
}

/** Student's t at 97.5%, by its series in 1 / freedom: within 1% from 2 degrees of freedom up. */
function studentQuantile(freedom: number): number {
  return [1.95996, 2.37227, 2.8225, 2.55585, 1.58953].reduce((sum, term, power) => sum + term / freedom ** power, 0);
}
