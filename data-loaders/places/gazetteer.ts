import {readFileSync} from "node:fs";
import {cityFile, type City} from "./city-file.js";
import {nameKey} from "./name-key.js";

/** A city of this size is known by its name alone, wherever it is. */
export const largeCity = 100_000;

/** For each country, the names that we show and their other spellings, GeoNames' own among them. */
const cityNames: Record<string, Record<string, string[]>> = JSON.parse(
  readFileSync(new URL("../../data/reference/city-names.json", import.meta.url), "utf8")
);

const spellings = new Map<string, string[]>();
for (const [country, names] of Object.entries(cityNames)) {
  for (const [name, others] of Object.entries(names)) {
    for (const spelling of [name, ...others]) spellings.set(country + nameKey(spelling), [name, ...others]);
  }
}

/** The city of that number, under the name that we show. */
export function cityAt(number: number): City {
  const city = cityFile().city(number);
  city.name = spellings.get(city.country + nameKey(city.name))?.[0] ?? city.name;
  return city;
}

type Index = Map<string, City[]>;

function indexOf(numbers: number[]): Index {
  const index: Index = new Map();
  for (const number of numbers) {
    const city = cityFile().city(number);
    const key = nameKey(city.name);
    const names = spellings.get(city.country + key);
    if (names) city.name = names[0]!;
    for (const each of names ? new Set(names.map(nameKey)) : [key]) {
      if (!index.get(each)?.push(city)) index.set(each, [city]);
    }
  }
  return index;
}

const countryIndexes = new Map<string, Index>();
let largeIndex: Index | undefined;

const largestFirst = (cities: City[] = []): City[] => cities.toSorted((a, b) => b.population - a.population);

/** The cities of that name in a country, or in one state of it; the largest first. */
export function citiesNamed(name: string, country: string, state: string | null = null): City[] {
  if (!countryIndexes.has(country)) countryIndexes.set(country, indexOf(cityFile().numbersIn(country)));
  const cities = largestFirst(countryIndexes.get(country)!.get(nameKey(name)));
  return state ? cities.filter((city) => city.state === state) : cities;
}

/** The US cities and the large cities abroad of that name; the largest first. */
export function citiesAnywhere(name: string): City[] {
  largeIndex ??= indexOf(cityFile().populations.flatMap((people, number) => (people >= largeCity ? number : [])));
  const abroad = largeIndex.get(nameKey(name))?.filter((city) => city.country !== "US") ?? [];
  return largestFirst([...citiesNamed(name, "US"), ...abroad]);
}
