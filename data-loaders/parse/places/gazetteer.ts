import {readFileSync} from "node:fs";
import {group, range} from "d3-array";
import {cityFile, type City} from "./city-file.js";
import {nameKey} from "./name-key.js";

/** A city of this size is known by its name alone, wherever it is. */
export const largeCity = 100_000;

/** For each country, the names that we show and their other spellings, GeoNames' own among them. */
const cityNames: Record<string, Record<string, string[]>> = JSON.parse(
  readFileSync(new URL("../../../data/reference/city-names.json", import.meta.url), "utf8")
);

const spellings = new Map<string, string[]>();
for (const [country, names] of Object.entries(cityNames)) {
  for (const [name, others] of Object.entries(names)) {
    for (const spelling of [name, ...others]) spellings.set(country + nameKey(spelling), [name, ...others]);
  }
}

const decoded = new Map<number, City>();

/** The city of that number, under the name that we show. */
export function cityAt(number: number): City {
  if (decoded.has(number)) return decoded.get(number)!;
  const city = cityFile().city(number);
  city.name = spellings.get(city.country + nameKey(city.name))?.[0] ?? city.name;
  decoded.set(number, city);
  return city;
}

/** City numbers by the key of their name. */
type Index = Map<string, number[]>;

function indexOf(numbers: number[]): Index {
  return group(numbers, (number) => nameKey(cityFile().name(number)));
}

/** One for each country and initial, made when first needed: most files need few of them. */
const indexes = new Map<string, Index>();

function numbersNamed(key: string, country: string): number[] {
  const id = country + key.charAt(0);
  if (!indexes.has(id)) {
    const {numbersIn, initials} = cityFile();
    const initial = key.charCodeAt(0);
    indexes.set(id, indexOf(numbersIn(country).filter((number) => !initials[number] || initials[number] === initial)));
  }
  return indexes.get(id)!.get(key) ?? [];
}

const largestFirst = (cities: City[]): City[] => cities.sort((a, b) => b.population - a.population);

/** The cities of that name in a country, or in one state of it; the largest first. */
export function citiesNamed(name: string, country: string, state: string | null = null): City[] {
  const key = nameKey(name);
  const keys = new Set(spellings.get(country + key)?.map(nameKey) ?? [key]);
  const cities = [...keys].flatMap((each) => numbersNamed(each, country)).map(cityAt);
  return largestFirst(state ? cities.filter((city) => city.state === state) : cities);
}

let largeIndex: Index | undefined;

/** The US cities and the large cities abroad of that name; the largest first. */
export function citiesAnywhere(name: string): City[] {
  const {populations} = cityFile();
  largeIndex ??= indexOf(range(populations.length).filter((number) => populations[number]! >= largeCity));
  const key = nameKey(name);
  const countries = new Set([
    "US",
    ...(largeIndex.get(key) ?? []).map((number) => cityAt(number).country),
    ...Object.keys(cityNames).filter((country) => spellings.has(country + key))
  ]);
  const cities = [...countries].flatMap((country) => citiesNamed(name, country));
  return largestFirst(cities.filter(({country, population}) => country === "US" || population >= largeCity));
}
