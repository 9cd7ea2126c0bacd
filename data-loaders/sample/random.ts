import {bisectRight, cumsum, sort} from "d3-array";
import {randomLcg, randomNormal} from "d3-random";

/** A seeded random number generator. */
export interface Random {
  /** From 0 up to 1. */
  next(): number;
  happens(probability: number): boolean;
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  /** Mean 0, standard deviation 1. */
  normal(): number;
  oneOf<T>(items: readonly T[]): T;
  /** Makes a function that draws items in proportion to their weights. */
  weighted<T>(items: readonly T[], weight: (item: T, index: number) => number): () => T;
  shuffled<T>(items: readonly T[]): T[];
  hex(digits: number): string;
}

export function seededRandom(seed: number): Random {
  // Neighbouring seeds would otherwise start with nearly the same draw.
  const next = randomLcg((Math.imul(seed, 0x9e3779b1) >>> 0) / 2 ** 32);
  const between = (least: number, most: number): number => least + Math.floor(next() * (most - least + 1));
  return {
    next,
    between,
    happens: (probability) => next() < probability,
    normal: randomNormal.source(next)(),
    oneOf: (items) => items[between(0, items.length - 1)]!,
    weighted(items, weight) {
      const totals = cumsum(items.map(weight));
      return () => items[bisectRight(totals, next() * totals.at(-1)!)]!;
    },
    shuffled: (items) => sort(items, () => next()),
    hex(digits) {
      let text = "";
      while (text.length < digits) text += (0x10000000 + between(0, 0xfffffff)).toString(16).slice(1);
      return text.slice(0, digits);
    }
  };
}

/** Wraps `draw` so that every item, however rare, is likely to appear at least once in `rows` draws. */
export function withCoverage<T>(random: Random, items: readonly T[], rows: number, draw: () => T): () => T {
  const share = Math.min(0.3, (1.15 * items.length) / rows);
  const waiting = random.shuffled(items);
  return () => (waiting.length > 0 && random.happens(share) ? waiting.pop()! : draw());
}
