import {sum} from "d3-array";
import type {PlaceFacts} from "../../core/facts/places.js";
import type {FactSources} from "./site-facts.js";

const leastAbroad = 0.05;
const leastInUs = 0.2;
/** Where one city or state holds this much, the others are strays. */
const nearlyAll = 0.98;

export async function placeFacts({queries}: FactSources): Promise<PlaceFacts> {
  const countBy = (columns: string, where: string): Promise<{country?: string; postings: number}[]> =>
    queries.rows(`select ${columns}, count(*) as postings from job_postings where ${where}
      group by all order by postings desc, ${columns}`);
  const countries = await countBy("country", "is_known(country)");
  const states = await countBy("state", "state is not null");
  const cities = await countBy("city_name, state, country", "is_known(city_name) and city_name != 'Remote'");
  const total = (places: typeof countries): number => sum(places, ({postings}) => postings);
  const varies = (places: typeof countries): boolean =>
    places.length > 1 && places[0]!.postings < nearlyAll * total(places);

  const mainCountry = countries[0]?.country ?? null;
  const abroadShare = countries[0] ? 1 - countries[0].postings / total(countries) : 0;
  const inUs = countries.find(({country}) => country === "United States")?.postings ?? total(states);
  const mixedCountries = abroadShare >= leastAbroad;
  const comparesStates = varies(states) && inUs >= leastInUs * total(countries);
  const comparesCities = varies(cities);
  return {
    mainCountry,
    // A site may withhold its countries and still publish its states.
    mainlyUs: mainCountry ? mainCountry === "United States" : states.length > 0,
    abroadShare,
    mixedCountries,
    comparesStates,
    comparesCities,
    comparesPlaces: comparesStates || comparesCities || mixedCountries
  };
}
