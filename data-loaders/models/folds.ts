import {group, leastIndex, range} from "d3-array";

export const foldCount = 5;
/** With more rows than this, two thirds teach a model nearly as much as four fifths, in half the time. */
const manyRows = 20_000;

/** Row numbers: a model learns from `train` and is scored on `test`. */
export interface Fold {
  train: Int32Array;
  test: Int32Array;
}

/** Deals rows, which are already in random order, into equal folds. */
export function randomFolds(rows: number): Fold[] {
  return foldsFrom(range(rows).map((row) => row % foldCount));
}

/** Keeps all rows with one key in one fold, and the folds as equal as the keys allow. Large data gets three. */
export function groupedFolds(keys: (string | number)[]): Fold[] {
  const count = keys.length > manyRows ? 3 : foldCount;
  const groups = [...group(range(keys.length), (row) => keys[row]).values()].sort((a, b) => b.length - a.length);
  const sizes = new Array<number>(count).fill(0);
  const foldOf = new Array<number>(keys.length);
  for (const rows of groups) {
    const fold = leastIndex(sizes)!;
    sizes[fold]! += rows.length;
    for (const row of rows) foldOf[row] = fold;
  }
  return foldsFrom(foldOf, count);
}

function foldsFrom(foldOf: number[], count = foldCount): Fold[] {
  const rows = Int32Array.from(foldOf.keys());
  return range(count).map((fold) => ({
    train: rows.filter((row) => foldOf[row] !== fold),
    test: rows.filter((row) => foldOf[row] === fold)
  }));
}

export function valuesAt(values: Float64Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at]!]!;
  return picked;
}

/** The quantile of ascending values, interpolated as DuckDB's `quantile_cont` does. */
export function quantileOf(sorted: Float64Array, share: number): number {
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)]!;
  return below + (sorted[Math.ceil(place)]! - below) * (place % 1);
}
