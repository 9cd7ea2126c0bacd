/** The encoding of the estimator's numbers, shared by training and `estimate`. */
import type {Estimator, EstimatorField, SparseList} from "./estimator-model.js";

/** Fixed-point scales: log pay is stored times `weightUnit`, and ratios (`spread`, `trust`) times `ratioUnit`. */
export const weightUnit = 1000;
export const ratioUnit = 100;

/** 1%, then 5% to 95% in steps of 5, then 99%. */
export const quantileLevels = [0.01, ...Array.from({length: 19}, (_, step) => (step + 1) / 20), 0.99];

/** Each field's index in its options. The index after the last option means any other value, or none. */
export type Picks = Record<EstimatorField, number>;

/** Packs the indexes of `fields` into one mixed-radix integer. */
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

/** The quantile function of the errors, interpolated from their quantiles at `quantileLevels`. */
export function errorQuantile(errors: number[], level: number): number {
  return interpolate(quantileLevels, errors, level);
}

/** The probability of an error above `error`, clamped to between 1% and 99%. */
export function probabilityAbove(errors: number[], error: number): number {
  return 1 - interpolate(errors, quantileLevels, error);
}

function interpolate(xs: number[], ys: number[], x: number): number {
  const next = xs.findIndex((each) => each > x);
  if (next <= 0) return ys.at(next)!;
  return ys[next - 1]! + ((ys[next]! - ys[next - 1]!) * (x - xs[next - 1]!)) / (xs[next]! - xs[next - 1]!);
}
