/** 95% margins of error, for figures that come from a query with a count but no interval. */
import {clusteringFactor, postingDeviation, z95} from "./thresholds.js";

/** How far below and above a value its 95% interval reaches. */
export type Margin = {below: number; above: number};

export interface Estimate {
  value: number;
  margin?: Margin;
}

const symmetric = (standardError: number): Margin => ({below: z95 * standardError, above: z95 * standardError});

export function marginOf(value: number, [low, high]: [number, number]): Margin {
  return {below: value - low, above: high - value};
}

/** Poisson's, for a count or for a ratio that rests on one. */
export function countMargin(value: number, count = value): Margin {
  return symmetric(Math.abs(value) / Math.sqrt(count));
}

/** Agresti and Coull's, for a share of `total` postings. */
export function shareMargin(share: number, total: number): Margin {
  const adjusted = (share * total + 2) / (total + 4);
  return symmetric(Math.sqrt((adjusted * (1 - adjusted)) / (total + 4)));
}

export interface MedianEvidence {
  quotes?: number;
  /** From the median's own interval, which counts postings as if they were independent. */
  given?: Margin;
  p25?: number | null;
  p75?: number | null;
}

/** Pay heaps on round figures, which can close a median's interval to a point, so the normal approximation sets a floor. */
export function medianMargin(median: number, {quotes, given, p25, p75}: MedianEvidence): Margin | undefined {
  const deviation = p25 && p75 ? Math.log(p75 / p25) / 1.349 : given ? 0 : postingDeviation;
  const floor = quotes
    ? symmetric((clusteringFactor * 1.25 * deviation * Math.abs(median)) / Math.sqrt(quotes))
    : undefined;
  if (!given) return floor;
  const widened = (side: keyof Margin): number => Math.max(given[side] * clusteringFactor, floor?.[side] ?? 0);
  return {below: widened("below"), above: widened("above")};
}
