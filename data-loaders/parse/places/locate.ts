import {areasNamed, type Area} from "./areas.js";
import type {City} from "./city-file.js";
import {citiesAnywhere, citiesNamed, largeCity} from "./gazetteer.js";
import type {PlaceText} from "./place-text.js";

/** What a text says of a place. `name` is the city as written; `city` is its entry, where the gazetteer has one. */
export interface Located {
  name: string | null;
  city: City | null;
  state: string | null;
  country: string | null;
}

export const nowhere: Located = {name: null, city: null, state: null, country: null};

export function inCity(city: City): Located {
  return {name: city.name, city, state: city.state, country: city.country};
}

/** A name with no state means the largest city of that name only where it is this many times the next. */
const dominance = 3;

const notACity = /^\d|\b(?:county|parish|province|voivodeship|oblast|prefecture)$|^(?:state|province) of /i;
const regionCode = /^[A-Z]{1,3}$/;

/**
 * Reads the parts from the right. The last part's meanings are told apart by the city before it, then by
 * `likelyCountry`; with neither, a US state wins.
 */
export function locate(text: PlaceText, likelyCountry: string | null): Located {
  const {parts, metro} = text;
  const last = parts.at(-1);
  if (last === undefined) return nowhere;
  const before = parts.slice(0, -1);
  const areas = areasNamed(last);
  if (areas.length === 0) {
    const split = splitArea(last, "US") ?? splitArea(last, "CA") ?? splitArea(last, "AU");
    const byName = locateByName(text, likelyCountry);
    return split && !(byName.city && before.length === 0)
      ? locate({...text, parts: [...before, ...split]}, likelyCountry)
      : byName;
  }
  if (metro && before.length === 0) {
    // "New York Metropolitan Area" and "Greater Washington Area" are cities.
    const [city] = citiesAnywhere(last);
    if (city && city.population >= largeCity) return inCity(city);
  }
  if (areas.length === 1) {
    const place = locateIn(areas[0]!, before, metro);
    // In "Pune, MH" the code is a province's, not that of the Marshall Islands.
    const doubted = place.name && !place.city && !place.state && last.length === 2 && place.country !== likelyCountry;
    const [abroad] = doubted && place.country !== "US" ? citiesAnywhere(place.name!) : [];
    return abroad && abroad.country !== "US" ? inCity(abroad) : place;
  }
  const readings = areas.map((area) => ({area, place: locateIn(area, before, metro)}));
  const score = ({area, place}: (typeof readings)[number]): number => {
    if (area.kind === "country" && followsRegion(before, area.country, place)) return 5;
    const likely = area.country === likelyCountry ? 1 : 0;
    if (!place.city) return likely;
    if (area.kind === "state") return 3 + likely;
    const sure = likely || place.city.population >= largeCity || !areas.some(({kind}) => kind === "state");
    return sure ? 2 + 2 * likely : 0;
  };
  return readings.reduce((best, reading) => (score(reading) > score(best) ? reading : best)).place;
}

/** "Bengaluru, KA, IN", "ON, CA" and "Toronto, Ontario, CA" end in a country; "Ontario, CA" does not. */
function followsRegion(before: string[], country: string, place: Located): boolean {
  const last = before.at(-1) ?? "";
  const isRegion = areasNamed(last).some((area) => area.kind === "region" && area.country === country);
  return regionCode.test(last) ? isRegion || before.length > 1 : isRegion && place.city !== null;
}

/** The place that the parts name inside a known area. */
function locateIn(area: Area, written: string[], metro: boolean): Located {
  const {country} = area;
  let {state} = area;
  let parts = written;
  if (area.kind === "country" && parts.length > 0) {
    const last = parts.at(-1)!;
    const inner = areasNamed(last).find((each) => each.country === country && each.kind !== "country");
    const split = inner || citiesNamed(last, country).length > 0 ? null : splitArea(last, country);
    if (split) return locateIn(area, [...parts.slice(0, -1), ...split], metro);
    if (inner) [state, parts] = [inner.state, parts.slice(0, -1)];
    // "San Juan, PR, USA"
    const territory = areasNamed(last).find((each) => territories.includes(each.country));
    if (country === "US" && territory) return locateIn(territory, parts.slice(0, -1), metro);
  }
  const names = parts.filter((part) => !notACity.test(part));
  // In the US a building may come before the city. Abroad, what follows it is a province, often named for another city.
  for (const name of country === "US" ? names : names.slice(0, 1)) {
    const cities = candidates(name, metro, (each) => citiesNamed(each, country, state));
    const city = country === "US" && !state ? dominant(cities, metro) : cities[0];
    if (city) return inCity(city);
  }
  const name = names.find((each) => !regionCode.test(each) && !isArea(each, country, state)) ?? null;
  if (!name && state === "DC") return inCity(citiesNamed("Washington", country, state)[0]!);
  return {name, city: null, state, country};
}

const territories = ["PR", "GU", "VI", "AS", "MP"];

function isArea(name: string, country: string, state: string | null): boolean {
  return areasNamed(name).some((area) => area.country === country && (!area.state || area.state === state));
}

/** A city with no state or country after it. A name that fits several cities is kept, but not placed. */
function locateByName({parts, metro}: PlaceText, likelyCountry: string | null): Located {
  for (const name of parts) {
    const near = likelyCountry ? candidates(name, metro, (each) => citiesNamed(each, likelyCountry)) : [];
    const cities = near.length > 0 ? near : candidates(name, metro, citiesAnywhere);
    const city = dominant(cities, metro);
    if (city && (near.length > 0 || city.population >= largeCity / (metro || !likelyCountry ? 4 : 1))) {
      return inCity(city);
    }
    if (cities[0]) return {...nowhere, name: cities[0].name};
  }
  return nowhere;
}

function dominant([first, second]: City[], metro: boolean): City | undefined {
  return first && (metro || !second || first.population >= dominance * second.population) ? first : undefined;
}

/** Tries "Dallas-Fort Worth" and "San Francisco Bay" as written, then as their first city. */
function candidates(name: string, metro: boolean, find: (name: string) => City[]): City[] {
  const cities = find(name);
  if (cities.length > 0) return cities;
  const first = name.replace(/^(?:city of|downtown) | bay$|[-–/].*$/gi, "");
  return first === name ? [] : find(first).filter((city) => metro || city.population >= largeCity);
}

/** "Austin TX" as ["Austin", "TX"], where it ends in a state or region of the country, or in the country. */
function splitArea(part: string, country: string): [string, string] | null {
  const words = part.split(" ");
  for (let start = Math.max(1, words.length - 4); start < words.length; start++) {
    const [head, tail] = [words.slice(0, start).join(" "), words.slice(start).join(" ")];
    const area = areasNamed(tail).find((each) => each.country === country);
    if (!area) continue;
    // Many codes are also words, as in "Contact me": unless it is in capitals, a known city must come first.
    const shouted = regionCode.test(tail) && head !== head.toUpperCase();
    if (shouted || tail.length > 3 || citiesNamed(head, country, area.state).length > 0) return [head, tail];
  }
  return null;
}
