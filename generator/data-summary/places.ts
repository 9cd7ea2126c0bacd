import {sum} from "d3-array";
import type {PlaceFacts} from "../../core/facts/places.js";
import {thresholdsOf} from "../../data-loaders/snapshot/snapshot.js";
import type {FactSources} from "./site-facts.js";

const leastAbroad = 0.05;
const leastAbroadOfMany = 0.4;
const leastInUs = 0.2;
/** Where one city or state holds this much, the others are strays. */
const nearlyAll = 0.98;
const isCity = "is_known(city_name) and city_name != 'Remote'";

export async function placeFacts({queries, snapshot, config}: FactSources): Promise<PlaceFacts> {
  const countBy = (columns: string, where: string): Promise<{country?: string; postings: number; quoted: number}[]> =>
    queries.rows(`select ${columns}, count(*) as postings, quotes(salary_source) as quoted
      from job_postings where ${where}
      group by all order by postings desc, ${columns}`);
  const countries = await countBy("country", "is_known(country)");
  const states = await countBy("state", "state is not null");
  const cities = await countBy("city_name, state, country", isCity);
  const total = (places: typeof countries): number => sum(places, ({postings}) => postings);
  const varies = (places: typeof countries): boolean =>
    places.length > 1 && places[0]!.postings < nearlyAll * total(places);

  const mainCountry = countries[0]?.country ?? null;
  const mainlyUs = mainCountry ? mainCountry === "United States" : states.length > 0;
  const abroadShare = countries[0] ? 1 - countries[0].postings / total(countries) : 0;
  const inUs = countries.find(({country}) => country === "United States")?.postings ?? total(states);
  const mixedCountries = abroadShare >= leastAbroad;
  const comparesStates = varies(states) && inUs >= leastInUs * total(countries);
  const comparesCities = varies(cities);
  const ranks = async (groups: string): Promise<boolean> =>
    (await queries.rows(`select 1 from like_for_like(${groups}) where premium is not null limit 2`)).length === 2;
  const [remote] = await queries.rows<{isPlaced: boolean | null}>(`
    select avg(has_place) filter (where is_remote) >= 0.5 * coalesce(avg(has_place) filter (where not is_remote), 1) as "isPlaced"
    from (select remote_type = 'Remote' as is_remote, (state is not null or ${isCity})::integer as has_place from job_postings)`);
  return {
    mainCountry,
    mainlyUs,
    abroadShare,
    mixedCountries,
    manyCountries: abroadShare >= leastAbroadOfMany,
    comparesStates,
    isOneState:
      mainlyUs && !comparesStates && (states[0]?.quoted ?? 0) >= thresholdsOf(snapshot, config).minGroupQuotes,
    comparesCities,
    comparesPlaces: comparesStates || comparesCities || mixedCountries,
    ranksStates: comparesStates && (await ranks("state")),
    ranksCities: comparesCities && (await ranks(`concat_ws(', ', city_name, state, country), among := ${isCity}`)),
    placesRemoteWork: remote?.isPlaced ?? true
  };
}
