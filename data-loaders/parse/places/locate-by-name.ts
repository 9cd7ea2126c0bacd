import {max, rollups, sum} from "d3-array";
import {areasNamed, isAreaOf, provincesNamed} from "./areas.js";
import type {City} from "./city-file.js";
import {bareCityName, matchCities, cityIn, cityNamesIn} from "./city-in.js";
import {citiesAnywhere, citiesNamed, largeCity, metropolis} from "./gazetteer.js";
import {nowhere, type Located} from "./located.js";
import {countryWeight, likelyCountry, type CountryPrior} from "./market.js";
import {isLatin} from "./name-key.js";
import type {PlaceText} from "./place-text.js";

/** A country that has places with some of a text's names. */
export interface CountryCandidate {
  country: string;
  /** The population of the largest such place. */
  population: number;
  weight: number;
}

/** The best candidate wins only if its weight is this many times the runner-up's. */
const dominance = 2;
/** The population assumed for a region when it competes with a city of its name: Kent, Surrey, Ontario. */
const regionPopulation = 450_000;
/** Below this population a name is no evidence of a country: small towns are called Midwest, Central and Home. */
export const minDistinctivePopulation = 25_000;
/** In a country with this share of the postings, even the smallest places are searched. */
const searchedShare = 0.05;

function placesNamed(
  name: string,
  metro: boolean,
  {market, stated}: CountryPrior
): Pick<City, "country" | "population">[] {
  const searched = [...market.shares].flatMap(([country, share]) => (share >= searchedShare ? country : []));
  const find = (each: string): City[] => [
    ...citiesAnywhere(each),
    ...[...searched, ...(stated ? [stated] : [])].flatMap((country) => citiesNamed(each, country))
  ];
  const provinces = isLatin(name)
    ? [...searched, stated].flatMap((country) => provincesNamed(name, country))
    : provincesNamed(name);
  const regions =
    name.length > 3 || !isLatin(name) ? [...areasNamed(name), ...provinces].filter(({kind}) => kind === "region") : [];
  // "East London" is a city in South Africa, but may also mean part of London.
  const bare = bareCityName(name);
  const wholes = bare === name ? [] : citiesAnywhere(bare).filter((city) => city.population >= 10 * metropolis);
  return [
    ...matchCities(name, metro, find),
    ...wholes,
    ...regions.map(({country}) => ({country, population: regionPopulation}))
  ];
}

/** The countries that a text with no state or country could be in, likeliest first. */
export function countryCandidates({parts, metro}: PlaceText, context: CountryPrior): CountryCandidate[] {
  const places = cityNamesIn(parts).map((name) =>
    rollups(
      placesNamed(name, metro, context),
      (namesakes) => max(namesakes, ({population}) => population)!,
      ({country}) => country
    )
  );
  // A metropolis is never a district of the next part, so the text is a list and only its first name counts.
  const startsList = places[0]?.some(([, population]) => population >= metropolis) && !context.market.isSingle;
  return rollups(
    (startsList ? places.slice(0, 1) : places).flat(),
    (found) => found.map(([, population]) => population),
    ([country]) => country
  )
    .map(([country, populations]) => ({
      country,
      population: max(populations)!,
      weight: (sum(populations) + 1) * countryWeight(context, country)
    }))
    .sort((a, b) => b.weight - a.weight);
}

export function hasClearLeader([best, next]: CountryCandidate[]): boolean {
  return best !== undefined && (!next || best.weight >= dominance * next.weight);
}

/** Locates a text that names no state or country. An ambiguous name is kept, with no city. */
export function locateByName(text: PlaceText, context: CountryPrior): Located {
  const candidates = countryCandidates(text, context);
  const [best] = candidates;
  const likely = likelyCountry(context);
  const namesIn = (country: string): string[] => text.parts.filter((part) => !isAreaOf(part, country));
  const within = (country: string): Located | null => cityIn(namesIn(country), country, null, text.metro);
  if (best && isCredible(best, text.metro, context)) {
    const place = within(best.country) ?? {...nowhere, country: best.country, detail: text.parts[0]};
    const isClear = hasClearLeader(candidates) || (text.metro && !likely);
    const lacksState = place.country === "US" && !place.state && context.stated !== "US";
    return {...(isClear && !lacksState ? place : {...nowhere, name: place.name}), guessed: true};
  }
  const atHome = likely && likely !== "US" ? within(likely) : null;
  const name = best && best.population >= minDistinctivePopulation ? within(best.country)?.name : null;
  return {...(atHome ?? {...nowhere, name: name ?? null}), guessed: true};
}

/** Whether a candidate's city is large enough to believe. The less expected its country, the larger it must be. */
function isCredible({country, population}: CountryCandidate, metro: boolean, {market, stated}: CountryPrior): boolean {
  if (stated) return country === stated || population >= (metro ? largeCity : metropolis);
  if (population < (market.doubted.get(country) ?? 0) && country !== market.main) return false;
  if (country === "US" && (market.main ?? "US") === "US") return population >= minDistinctivePopulation;
  if (country === market.main) return true;
  if ((market.shares.get(country) ?? 0) >= searchedShare) return population >= minDistinctivePopulation;
  return population >= (market.isSingle && market.main !== "US" ? metropolis / 2 : largeCity);
}
