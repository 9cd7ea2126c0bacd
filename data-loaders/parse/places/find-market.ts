import {sum} from "d3-array";
import {hasClearLeader, leastTellingTown, readingsOf} from "./locate-by-name.js";
import {marketOf, noMarket, type Market} from "./market.js";
import {readPlaceText} from "./place-text.js";
import {resolvePlace, type PlaceInput} from "./resolve-place.js";

export type CountedInput = PlaceInput & {postings: number};

/** The commonest ways to write a place tell the market as well as all would. */
const mostVoters = 1000;
const rounds = 4;

/**
 * Each posting votes for its country. A bare name splits its vote among its namesakes by their size, and in each further
 * round by the last round's result too, so that Kochi comes to side with Pune, and Boston with Leeds. A name with no clear
 * meaning yet, such as Cambridge, abstains: it would only confirm itself.
 */
export function findMarket(inputs: CountedInput[]): Market {
  const voters = inputs
    .toSorted((a, b) => b.postings - a.postings)
    .slice(0, mostVoters)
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
      const readings = readingsOf(readPlaceText(input.city ?? input.location ?? ""), {market, stated: null});
      if (!hasClearLeader(readings) || !readings.some(({population}) => population >= leastTellingTown)) continue;
      const total = sum(readings, ({weight}) => weight);
      for (const {country, weight} of readings) vote(country, (input.postings * weight) / total);
    }
    market = marketOf(votes);
  }
  return market;
}
