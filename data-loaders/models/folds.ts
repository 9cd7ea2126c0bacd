import {group, leastIndex, range} from "d3-array";

export const foldCount = 5;
/** Above this many rows, three folds are nearly as accurate as five, and take half the time. */
const manyRows = 20_000;

/** Row indexes. */
export interface Fold {
  train: Int32Array;
  test: Int32Array;
}

/** K-fold split of rows that are already shuffled. */
export function randomFolds(rows: number): Fold[] {
  return foldsFrom(range(rows).map((row) => row % foldCount));
}

/** Group k-fold: rows with the same key share a fold, and the folds are as even as the keys allow. */
export function groupedFolds(keys: (string | number)[]): Fold[] {
  const count = keys.length > manyRows ? 3 : foldCount;
  const groups = rowsByKey(keys).sort((a, b) => b.length - a.length);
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

/** Row indexes grouped by key, in order of first appearance. */
export function rowsByKey(keys: (string | number)[]): number[][] {
  return [...group(keys.keys(), (row) => keys[row]).values()];
}

/** The quantile of sorted values, interpolated as DuckDB's `quantile_cont` does. */
export function quantileOf(sorted: Float64Array, level: number): number {
  const position = (sorted.length - 1) * level;
  const below = sorted[Math.floor(position)]!;
  return below + (sorted[Math.ceil(position)]! - below) * (position % 1);
}
