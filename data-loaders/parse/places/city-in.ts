import {least} from "d3-array";
import {vocabulary} from "../vocabulary.js";
import {isAreaName, provincesNamed} from "./areas.js";
import type {City} from "./city-file.js";
import {kmBetween} from "./coordinates.js";
import {citiesAnywhere, citiesNamed, largeCity, metropolis, minWorldPopulation, provinceOf} from "./gazetteer.js";
import {inCity, type Located} from "./located.js";

const words = vocabulary("places");
const aroundCity = new RegExp(`^(?:${words.source("before a city")} )+| ${words.source("after a city")}$`, "gi");
/** "Ottobrunn bei München", "Freiburg im Breisgau" */
const afterTown = new RegExp(` ${words.source("after a town")} .*$`, "i");
const notACity = /^\d|\b(?:county|parish|province|voivodeship|oblast|prefecture)$|^(?:state|province) of /i;

/** A name with no state means the largest US city of that name only where it is this many times the next. */
const dominance = 3;
/** Above these populations, a place is never merged into the city written after it. */
const largestSuburb = 50_000;
const largestDistrict = 300_000;

export function cityNamesIn(parts: string[]): string[] {
  return parts.filter((part) => !notACity.test(part));
}

/** "East London" and "Sydney CBD" without their qualifiers. */
export function bareCityName(name: string): string {
  return name.replace(aroundCity, "");
}

/** Looks up a name as written, then in shorter forms, such as the first city of "Dallas-Fort Worth". */
export function matchCities(name: string, metro: boolean, find: (name: string) => City[]): City[] {
  const isSizeable = (city: City): boolean => metro || city.population >= (city.state ? largeCity : 0);
  const cities = find(name);
  if (cities.length > 0) return cities;
  const shorter = [
    name.replace(afterTown, ""),
    bareCityName(name),
    bareCityName(name.replace(/ ?[-–/&].*$/, "")),
    // A transliterated umlaut, as in "Muenchen". It applies only in German-speaking countries.
    name.replace(/(?<=[aou])e/gi, "")
  ];
  for (const [index, each] of shorter.entries()) {
    const found = each === name ? [] : find(each).filter(isSizeable);
    const meant =
      index < shorter.length - 1 ? found : found.filter((city) => ["DE", "AT", "CH"].includes(city.country));
    if (meant.length > 0) return meant;
  }
  return [];
}

/** Whether a city lies in the province of this name or code. */
export function liesIn(city: City, name: string): boolean {
  return provincesNamed(name, city.country).some(({province}) => province === provinceOf(city));
}

/** Finds the city that the parts name in a country or state. A district resolves to the city written after it. */
export function cityIn(parts: string[], country: string, state: string | null, metro: boolean): Located | null {
  const names = cityNamesIn(parts);
  const found = names.map((name) =>
    matchCities(name, metro, (each) => citiesNamed(each, country, state)).filter(
      // Paraná is a state of Brazil, rather than a village in another state.
      (city) =>
        city.population >= minWorldPopulation || provincesNamed(name, country).length === 0 || liesIn(city, name)
    )
  );
  const at = found.findIndex((cities) => cities.length > 0);
  if (at < 0) return country === "US" ? null : cityAmongWords(names, country);
  const [own, second] = found[at] as [City, City?];
  if (state) return inCity(own);

  const outer = found.slice(at + 1).find(([city]) => city && city.population >= largeCity)?.[0];
  if (outer && own.population < (own.district ? largestDistrict : largestSuburb)) {
    const nearest = least(found[at]!, (city) => kmBetween(city, outer))!;
    const km = kmBetween(nearest, outer);
    // A small town far from the city is only a namesake of one of its districts, unless its province is named after the city.
    const isNamesake = km > (outer.population >= 10 * metropolis ? 80 : 150) && nearest.population < 10_000;
    const isPart = km < (nearest.district ? 40 : 10) || (isNamesake && !liesIn(nearest, outer.name));
    if (isPart) return {...inCity(outer), detail: names[0]};
    if (km <= 150) return inCity(nearest);
  }
  const isClear = country !== "US" || metro || !second || own.population >= dominance * second.population;
  if (!isClear) return {name: own.name, city: null, state: null, country};
  return {...inCity(own), detail: at > 0 && country !== "US" ? names[0] : undefined};
}

/** Finds a large city at the start or end of an unknown name: "Manchester Airport", "Berlin Mitte". */
function cityAmongWords(names: string[], country: string): Located | null {
  for (const name of names) {
    const nameWords = name.split(" ");
    if (nameWords.length < 2 || isAreaName(name) || citiesAnywhere(name).length > 0) continue;
    // A name that was cut short, such as "São José d...", is another town's.
    if (name.endsWith("...")) continue;
    if (names.length === 1 && provincesNamed(name, country).length > 0) continue;
    const ends = [2, 1].flatMap((count) => [nameWords.slice(0, count), nameWords.slice(-count)]);
    const city = ends
      .flatMap((end) => citiesNamed(end.join(" "), country))
      .find((each) => each.population >= largeCity);
    if (city) return {...inCity(city), detail: name};
  }
  return null;
}
