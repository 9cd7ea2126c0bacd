import {isBuiltIn} from "../../core/columns.js";
import type {Estimator} from "../../core/estimator-model.js";
import {areaOf, type GuidePlace, type Period} from "../../core/pay/guide.js";
import {atHome} from "../../core/profiles.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {stateName} from "../../core/states.js";

/** The columns that say where a posting is. A null is unknown. */
export type Location = Record<"country" | "region" | "metro" | "city" | "city_label", string | null>;

export interface GuidePlaces {
  places: GuidePlace[];
  /** The indexes of the places that a posting lies in, smallest first. */
  areasOf(location: Location): number[];
}

/** Cities ranked below this many places are left out of the guide, to keep it small. */
const maxPlaces = 5000;

/** A built-in column, or null where the project has an extra column of that name. */
export function builtInSql({columns}: SiteFacts, name: string): string {
  return isBuiltIn(columns, name) ? name : "null";
}

/** SQL for the columns of a `Location`. */
export function locationSql(facts: SiteFacts): string {
  return `nullif(country, 'Unknown') as country, coalesce(state, ${builtInSql(facts, "province")}::varchar) as region,
    ${builtInSql(facts, "metro")}::varchar as metro, nullif(city_name, 'Unknown') as city,
    if(city_name = 'Remote', city_name, city_label(nullif(city_name, 'Unknown'), state, country)) as city_label`;
}

/** Nests the postings' places: cities in metros, in states or provinces, in countries. `locations` are commonest first. */
export function guidePlaces(
  locations: (Location & {postings: number})[],
  {mainCountry}: SiteFacts,
  model: Estimator | null,
  periodIn: (country: string) => Period
): GuidePlaces {
  const listed = new Set([...(model?.options.place ?? []), ...(model?.options.metro ?? [])].map(({value}) => value));
  const byRegion = locations.some(({region}) => listed.has(region!));
  const nodes = new Map<string, Omit<GuidePlace, "within"> & {parent?: string; postings: number}>();
  const keysOf = ({country, region, metro, city_label: city}: Location): (string | null)[] => [
    city && `city ${city} ${metro}`,
    metro && `metro ${metro}`,
    region && `region ${region} ${country}`,
    country && `country ${country}`
  ];
  for (const location of locations) {
    const {country, region, metro, city, city_label: label, postings} = location;
    const isAbroad = country !== null && country !== mainCountry;
    const option = (value: string | null): string | undefined => (!isAbroad && listed.has(value!) ? value! : undefined);
    const described: Omit<GuidePlace, "within">[] = [
      {kind: "city", name: label!, option: byRegion && city !== "Remote" ? undefined : option(city)},
      {kind: "metro", name: metro!, option: option(metro)},
      {
        kind: "region",
        name: stateName(region!),
        code: stateName(region!) === region ? undefined : region!,
        option: option(region)
      },
      {
        kind: "country",
        name: country!,
        ...(isAbroad && {abroad: periodIn(country), option: listed.has(country) ? country : undefined})
      }
    ];
    keysOf(location).forEach((key, at, keys) => {
      if (key && !nodes.has(key))
        nodes.set(key, {...described[at]!, parent: keys.slice(at + 1).find(Boolean)!, postings: 0});
      if (key) nodes.get(key)!.postings += postings;
    });
  }
  // A metro's own city adds nothing to it. Of other namesakes the city comes first, as "New York" is seldom the state.
  const ranked = [...nodes]
    .filter(([, {kind, name, parent, option}]) => kind !== "city" || option || parent !== `metro ${name}`)
    .sort(([, a], [, b]) => b.postings * (b.kind === "metro" ? 2 : 1) - a.postings * (a.kind === "metro" ? 2 : 1))
    .filter(([, {kind}], at) => at < maxPlaces || kind !== "city");
  const indexes = new Map(ranked.map(([key], at) => [key, at]));
  const places = ranked.map(([, {parent, postings: _postings, ...place}]) => ({
    ...place,
    name: atHome(place.name, mainCountry),
    within: indexes.get(parent!)
  }));
  return {
    places,
    areasOf: (location) =>
      keysOf(location)
        .flatMap((key) => indexes.get(key!) ?? [])
        .filter((at) => places[at]!.kind !== "city" || areaOf(places, at) === at)
  };
}
