import {greatest, group, rollup, sum} from "d3-array";
import {largeCity, metropolis} from "./gazetteer.js";
import {hasClearLeader, minDistinctivePopulation, countryCandidates} from "./locate-by-name.js";
import {marketOf, noMarket, type Market} from "./market.js";
import {readPlaceText} from "./place-text.js";
import {resolvePlace, type Place, type PlaceInput} from "./resolve-place.js";

export type CountedInput = PlaceInput & {postings: number};

interface Vote {
  /** Null for a name that fits no country clearly. */
  country: string | null;
  postings: number;
  /** Of the namesake behind a bare name; infinite where the row itself gives the country. */
  population: number;
}

/** Only this many of the most frequent places vote, which is enough to estimate the shares. */
const maxVoters = 1000;
const rounds = 4;

/**
 * Estimates each country's share of the postings by iterated voting. A city with no country splits its vote among its
 * namesakes, weighted by population and by the previous round's shares: beside Leeds, Boston becomes British. A name
 * that is still ambiguous, such as Cambridge, abstains, so that it cannot reinforce its own guess. `hint` is the country
 * that the table's other cells point to. It gets the abstainers' votes, unless most places are known and lead elsewhere.
 */
export function findMarket(inputs: CountedInput[], hint: string | null = null): Market {
  const voters = inputs
    .toSorted((a, b) => b.postings - a.postings)
    .slice(0, maxVoters)
    .map((input) => ({input, place: resolvePlace(input)}));
  const small = hint ? metropolis / 2 : largeCity;
  // The vote starts from the hint, unless that is the US, which has a namesake of most cities.
  let market = hint && hint !== "US" ? marketOf(new Map([[hint, 1]]), true) : noMarket;
  for (let round = 0; round < rounds; round++) {
    const ballots = voters
      .map(({input, place}) => votesOf(input, place, market, hint))
      .filter(({length}) => length > 0);
    const doubted = unsupportedCountries(ballots, small, hint);
    const counts = rollup(
      ballots.flat(),
      (votes) => sum(votes, ({postings}) => postings),
      ({country, population}) => (country && doubted.includes(country) && population < small ? null : country)
    );
    const abstaining = counts.get(null) ?? 0;
    counts.delete(null);
    const isHinted =
      hint && (abstaining > sum(counts.values()) || greatest(counts, ([, count]) => count)?.[0] === hint);
    if (isHinted) counts.set(hint, (counts.get(hint) ?? 0) + abstaining);
    market = {
      ...marketOf(counts as Map<string, number>, Boolean(isHinted)),
      doubted: new Map(doubted.map((country) => [country, small]))
    };
  }
  return market;
}

function votesOf(input: CountedInput, place: Place, market: Market, hint: string | null): Vote[] {
  const {postings} = input;
  const abstention = [{country: null, postings, population: 0}];
  if (!place.isBareName) {
    // Among Australian postings, a state of "WA" is no vote for the US; nor is "SC" in Portuguese, after an unknown town.
    const mayChange = place.country && market.main && ![place.country, "US"].includes(market.main);
    const {country, state, name, city} = mayChange ? resolvePlace(input, market) : place;
    if (hint && hint !== "US" && state && name && !city) return abstention;
    return country ? [{country, postings, population: Infinity}] : [];
  }
  const text = readPlaceText(input.city ?? input.location ?? input.state ?? "", input.language);
  if (text.parts.length === 0) return [];
  const candidates = countryCandidates(text, {market, stated: null});
  if (!hasClearLeader(candidates) || !candidates.some(({population}) => population >= minDistinctivePopulation))
    return abstention;
  // A large namesake abroad would otherwise gain with each round: Alexandria, in Egypt and in Sydney.
  if (hint !== "US" && candidates[0]!.country === hint) candidates.length = 1;
  const total = sum(candidates, ({weight}) => weight);
  return candidates.map(({country, population, weight}) => ({
    country,
    population,
    postings: (postings * weight) / total
  }));
}

/** The countries whose votes come from a few small namesakes, as when Singapore's "Central" is a town in Louisiana. */
function unsupportedCountries(ballots: Vote[][], small: number, hint: string | null): string[] {
  const byCountry = group(ballots.flat(), ({country}) => country);
  return [...byCountry].flatMap(([country, votes]) => {
    const firm = sum(votes, ({population, postings}) => (population >= small ? postings : 0));
    if (!country || country === hint || firm >= sum(votes, ({postings}) => postings) / 10) return [];
    const names = votes.filter(({population}) => population >= minDistinctivePopulation).length;
    return names >= Math.min(2, ballots.length + (hint ? 1 : 0)) && names >= ballots.length / (hint ? 2 : 4)
      ? []
      : [country];
  });
}
