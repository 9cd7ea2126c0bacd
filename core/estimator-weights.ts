import type {Estimator, EstimatorField, SparseList} from "./estimator-model.js";

/** What training and `estimate` must agree on to read the estimator's numbers. */

/** Stored weights and errors are log pay times this, and spreads and trusts are ratios times `spreadUnit`. */
export const weightUnit = 1000;
export const spreadUnit = 100;

/** 1%, then 5% to 95% in steps of 5, then 99%. */
export const errorLevels = [0.01, ...Array.from({length: 19}, (_, step) => (step + 1) / 20), 0.99];

/** Each field's place in its options. One past the last option stands for any other value, or none. */
export type Picks = Record<EstimatorField, number>;

/** One whole number for the picks of `fields`. */
export function cellKey(options: Estimator["options"], fields: readonly EstimatorField[], picks: Picks): number {
  return fields.reduce((key, field) => key * (options[field].length + 1) + picks[field], 0);
}

/** The reverse of `cellKey`. */
export function picksOf(options: Estimator["options"], fields: readonly EstimatorField[], key: number): Partial<Picks> {
  const picks: Partial<Picks> = {};
  for (const field of [...fields].reverse()) {
    picks[field] = key % (options[field].length + 1);
    key = Math.floor(key / (options[field].length + 1));
  }
  return picks;
}

export function roleSkillKey(options: Estimator["options"], role: number, skill: number): number {
  return role * options.skills.length + skill;
}

/** Zeros are left out. */
export function toSparse(entries: Iterable<[number, number]>): SparseList {
  const sorted = [...entries].filter(([, value]) => value !== 0).sort(([a], [b]) => a - b);
  return {gaps: sorted.map(([key], at) => key - (sorted[at - 1]?.[0] ?? 0)), values: sorted.map(([, value]) => value)};
}

const unpacked = new WeakMap<SparseList, Map<number, number>>();

export function fromSparse(list: SparseList): ReadonlyMap<number, number> {
  let key = 0;
  if (!unpacked.has(list)) unpacked.set(list, new Map(list.gaps.map((gap, at) => [(key += gap), list.values[at]!])));
  return unpacked.get(list)!;
}

/** The error that a share `level` of errors are below; `errors` are those at `errorLevels`. */
export function errorAt(errors: number[], level: number): number {
  return interpolate(errorLevels, errors, level);
}

/** The share of errors above `error`, from 1% to 99%. */
export function shareAbove(errors: number[], error: number): number {
  return 1 - interpolate(errors, errorLevels, error);
}

function interpolate(xs: number[], ys: number[], x: number): number {
  const next = xs.findIndex((each) => each > x);
  if (next <= 0) return ys.at(next)!;
  return ys[next - 1]! + ((ys[next]! - ys[next - 1]!) * (x - xs[next - 1]!)) / (xs[next]! - xs[next - 1]!);
}
