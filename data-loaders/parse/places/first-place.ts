import {areasNamed, provincesNamed, type Area} from "./areas.js";
import {countySuffix} from "./counties.js";
import {citiesNamed, largeCity, largestPopulation, metropolis} from "./gazetteer.js";

/** The parts of the first place in what may be a list, from the smallest to the largest. */
export function firstPlace(parts: string[]): string[] {
  if (parts.length < 2) return parts;
  if (startsList(parts[0]!, parts[1]!, parts.length)) return parts.slice(0, 1);
  return isLargestFirst(parts) ? parts.toReversed() : parts.slice(0, lengthOfFirst(parts));
}

const holds = ({country, state}: Area, name: string): boolean => citiesNamed(name, country, state).length > 0;

/** The ISO code of the country that a name unambiguously means. Of abbreviations, only US, UK and UAE count. */
function countryNamed(name: string): string | undefined {
  const areas = areasNamed(name);
  const isPlain = areas.length === 1 && (name.length > 3 || /^(?:usa?|uk|uae|u\.s\.)$/i.test(name));
  return isPlain && areas[0]!.kind === "country" ? areas[0]!.country : undefined;
}

/** Whether the first two parts are separate places: "USA, Canada", "California, Texas", "San Francisco, New York". */
function startsList(first: string, second: string, length: number): boolean {
  const [ownArea, nextArea] = [areasNamed(first)[0], areasNamed(second)[0]];
  if (!nextArea || (first.length <= 3 !== second.length <= 3 && nextArea.kind === "state")) return false;
  const [own, next] = [countryNamed(first), countryNamed(second)];
  if (own && next) return own !== next && (length > 2 || !holds(nextArea, first));
  if (nextArea.kind === "region" || holds(nextArea, first)) return false;
  if (ownArea?.kind === "state" && nextArea.kind === "state") {
    // "WA, CA" may be a province and its country, and "New York, New York" is a city.
    return first.length > 3 && ownArea.state !== nextArea.state;
  }
  return /^(?:new york|singapore|hong kong)$/i.test(second) && largestPopulation(first) >= metropolis;
}

/** Applicant tracking systems write "US, CA, Santa Clara" and "TX - Austin". "Victoria, London" is the usual way round. */
function isLargestFirst(parts: string[]): boolean {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const [firstAreas, lastAreas] = [areasNamed(first), areasNamed(last)];
  if (firstAreas.length === 0) return false;
  const country = countryNamed(first);
  if (country === "US" || (country && lastAreas.some((area) => area.kind === "region" && area.country === country))) {
    return true;
  }
  if (lastAreas.length > 0) return false;
  if (first.length <= 3 || firstAreas.some((area) => holds(area, last))) return true;
  // "Armenia, Quindío" is a city of Colombia.
  const isElsewhere =
    countySuffix.test(last) ||
    provincesNamed(last).some((area) => holds(area, first)) ||
    largestPopulation(last) >= largeCity;
  return !isElsewhere && firstAreas.some(({kind}) => kind !== "region");
}

/** How many parts the first place has: two in "Austin, TX, Denver, CO", three in "Perth, WA, AU, Sydney". */
function lengthOfFirst(parts: string[]): number {
  if (parts.length < 3) return parts.length;
  const areas = areasNamed(parts[1]!);
  const outer = areasNamed(parts[2]!).filter(({kind}) => kind !== "state");
  if (!areas.some((area) => holds(area, parts[0]!))) return parts.length;
  if (outer.some(({country}) => areas.some((area) => area.country === country))) return 3;
  // A third and last part that is a country or region still belongs to the address.
  return parts.length === 3 && outer.length > 0 ? 3 : 2;
}
