import {greatest, sum} from "d3-array";

/** Where a file's postings lie as a whole. It settles what one row leaves open. */
export interface Market {
  /** Each country's share of the postings that can be placed, by ISO code. */
  shares: ReadonlyMap<string, number>;
  /** The country with more than half of them. */
  main: string | null;
  /** Whether nearly all lie in `main`, so that a place which no table lists is taken to lie there too. */
  isSingle: boolean;
}

/** What is known of a text's country before it is read. */
export interface Context {
  market: Market;
  /** What the rest of its row says. */
  stated: string | null;
}

export const noMarket: Market = {shares: new Map(), main: null, isSingle: false};

const singleShare = 0.95;
const leastPostingsOfSingle = 20;

/** What a country with no postings still weighs: its city outweighs a namesake at home if 200 times as large. */
const leastWeight = 0.005;

/** `postings` holds each country's count, which need not be whole. */
export function marketOf(postings: ReadonlyMap<string, number>): Market {
  const total = sum(postings.values());
  const shares = new Map([...postings].map(([country, count]) => [country, count / total]));
  const [country, share] = greatest(shares, ([, each]) => each) ?? [null, 0];
  return {shares, main: share > 0.5 ? country : null, isSingle: share >= singleShare && total >= leastPostingsOfSingle};
}

export function likelyCountry({market, stated}: Context): string | null {
  return stated ?? market.main;
}

/** How much a place in that country counts beside its namesakes in others. */
export function countryWeight({market, stated}: Context, country: string): number {
  if (country === stated) return 1 / leastWeight;
  // "Alexandria" in an Australian file is in Sydney. But nearly every city has a US namesake, and "London" is not Kentucky's.
  if (market.isSingle && country === market.main && country !== "US") return 10;
  return (market.shares.get(country) ?? 0) + leastWeight;
}
