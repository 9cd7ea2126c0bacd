import {sum} from "d3-array";
import {hasClearLeader, minDistinctivePopulation, countryCandidates} from "./locate-by-name.js";
import {marketOf, noMarket, type Market} from "./market.js";
import {readPlaceText} from "./place-text.js";
import {resolvePlace, type PlaceInput} from "./resolve-place.js";

export type CountedInput = PlaceInput & {postings: number};

/** Only this many of the most frequent places vote, which is enough to estimate the shares. */
const maxVoters = 1000;
const rounds = 4;

/**
 * Estimates each country's share of the postings by iterated voting. A city with no country splits its vote among its
 * namesakes, weighted by population and by the previous round's shares: beside Leeds, Boston becomes British. A name
 * that is still ambiguous, such as Cambridge, abstains, so that it cannot reinforce its own guess.
 */
export function findMarket(inputs: CountedInput[]): Market {
  const voters = inputs
    .toSorted((a, b) => b.postings - a.postings)
    .slice(0, maxVoters)
    .map((input) => ({input, place: resolvePlace(input)}));
  let market = noMarket;
  for (let round = 0; round < rounds; round++) {
    const votes = new Map<string, number>();
    const vote = (country: string, count: number): unknown => votes.set(country, (votes.get(country) ?? 0) + count);
    for (const {input, place} of voters) {
      if (!place.isBareName) {
        // Among Australian postings, a state of "WA" is no vote for the US.
        const mayChange = place.country && market.main && ![place.country, "US"].includes(market.main);
        const {country} = mayChange ? resolvePlace(input, market) : place;
        if (country) vote(country, input.postings);
        continue;
      }
      const candidates = countryCandidates(readPlaceText(input.city ?? input.location ?? ""), {market, stated: null});
      if (!hasClearLeader(candidates) || !candidates.some(({population}) => population >= minDistinctivePopulation))
        continue;
      const total = sum(candidates, ({weight}) => weight);
      for (const {country, weight} of candidates) vote(country, (input.postings * weight) / total);
    }
    market = marketOf(votes);
  }
  return market;
}
