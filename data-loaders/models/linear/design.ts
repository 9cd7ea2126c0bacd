/** A binary matrix in compressed sparse row form: row `r` has ones in `columns.slice(starts[r], starts[r + 1])`. */
export interface DesignMatrix {
  starts: Int32Array;
  columns: Int32Array;
  /** Each column's feature group, in ascending order. */
  groupOf: Int32Array;
  /** For each group, the column of each of its values. */
  columnOf: Map<FeatureKey, number>[];
}

export type FeatureKey = string | number;

/** Gives a row's distinct values of one kind, such as its title words. */
export type FeatureGroup<Row> = (row: Row) => readonly FeatureKey[];

/** One-hot encodes each feature group, with no reference level dropped and no scaling. */
export function buildDesign<Row>(rows: readonly Row[], groups: FeatureGroup<Row>[]): DesignMatrix {
  const starts = new Int32Array(rows.length + 1);
  const groupOf: number[] = [];
  const parts = groups.map((values, group) => {
    const columnOf = new Map<FeatureKey, number>();
    const sizes = new Int32Array(rows.length);
    const columns: number[] = [];
    for (let row = 0; row < rows.length; row++) {
      const keys = values(rows[row]!);
      for (let at = 0; at < keys.length; at++) {
        const key = keys[at]!;
        let column = columnOf.get(key);
        if (column === undefined) columnOf.set(key, (column = groupOf.push(group) - 1));
        columns.push(column);
      }
      starts[row + 1]! += sizes[row] = keys.length;
    }
    return {columnOf, sizes, columns};
  });
  for (let row = 0; row < rows.length; row++) starts[row + 1]! += starts[row]!;
  const next = starts.slice();
  const merged = new Int32Array(starts.at(-1)!);
  for (const {sizes, columns} of parts) {
    for (let row = 0, at = 0; row < rows.length; row++) {
      for (const end = at + sizes[row]!; at < end; at++) merged[next[row]!++] = columns[at]!;
    }
  }
  return {starts, columns: merged, groupOf: new Int32Array(groupOf), columnOf: parts.map(({columnOf}) => columnOf)};
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

export function predict({starts, columns}: DesignMatrix, weights: Float64Array, row: number): number {
  let sum = 0;
  for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) sum += weights[columns[at]!]!;
  return sum;
}
