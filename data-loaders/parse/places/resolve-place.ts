import {areasNamed, countryCode} from "./areas.js";
import {nearestCity, pointOf, stateAt, type Point} from "./coordinates.js";
import {citiesNamed} from "./gazetteer.js";
import {inCity, locate, nowhere, type Located} from "./locate.js";
import {nameKey} from "./name-key.js";
import {decodeCity, readPlaceText, type PlaceText} from "./place-text.js";

/** The cells of a posting that speak of its place. `city` may be "City, ST", or base64 of that. */
export interface PlaceInput {
  location: string | null;
  city: string | null;
  state: string | null;
  country: string | null;
  latitude: number | null;
  longitude: number | null;
}

export type PlaceMethod = "named" | "base64" | "coordinates" | "state" | "country" | "remote" | "unknown";

export interface Place extends Located {
  point: Point | null;
  remote: boolean;
  hybrid: boolean;
  method: PlaceMethod;
}

/** Trusts, in order: the city column, the location text, the coordinates, the state column, the country column. */
export function resolvePlace(input: PlaceInput): Place {
  const decoded = decodeCity(input.city?.trim() ?? "");
  const cityText = readPlaceText(decoded ?? input.city ?? "");
  const locationText = readPlaceText(input.location ?? "");
  const stateText = readPlaceText(input.state ?? "");
  const countryText = readPlaceText(input.country ?? "");
  const texts = [cityText, locationText, stateText, countryText];
  const hybrid = texts.some((text) => text.hybrid);
  const remote = !hybrid && texts.some((text) => text.remote);

  const point = pointOf(input.latitude, input.longitude);
  const country = countryCode(countryText.parts.at(-1) ?? "");
  const column = areaOfColumns(stateText, country);
  const fromLocation = locateWithin(locationText, column, false);
  const fromCity = locateWithin(cityText, fromLocation.country ? fromLocation : column, true);
  const [located, method] = choose([fromCity, fromLocation], column, point, remote);
  const {name, city, state} = located;
  return {
    name,
    city,
    state,
    country: located.country,
    point: city ?? (name ? point : null),
    remote,
    hybrid,
    method: decoded && located === fromCity && method === "named" ? "base64" : method
  };
}

/** Takes a city that the texts place in full; else lets the coordinates, then the columns, fill in. */
function choose(found: Located[], column: Located, point: Point | null, remote: boolean): [Located, PlaceMethod] {
  const named = found.find(({city}) => city) ?? found.find(({name}) => name);
  if (named?.country && (named.state || named.country !== "US")) return [named, "named"];
  const stated = found.find(({state}) => state) ?? found.find((each) => each.country && !each.name);
  const area = stated && (stated.state || stated.country !== column.country) ? stated : column;
  if (remote && !named) return [area, "remote"];
  if (point) {
    const city = nearestCity(point, ({state}) => !area.state || state === area.state);
    if (city && (!named || nameKey(city.name) === nameKey(named.name!))) return [inCity(city), "coordinates"];
    const state = area.state ?? (city ? city.state : stateAt(point));
    const country = state ? "US" : city?.country;
    if (country) return [{...(named ?? nowhere), state, country}, named ? "named" : "state"];
  }
  if (named) return [{...named, country: named.country ?? column.country}, "named"];
  return [area, area.state ? "state" : area.country ? "country" : "unknown"];
}

/** What the state and country columns say together. Beside Australia, "WA" is not Washington. */
function areaOfColumns(stateText: PlaceText, country: string | null): Located {
  const name = stateText.parts[0] ?? "";
  const areas = areasNamed(name);
  const area = areas.find((each) => each.country === country) ?? areas[0];
  const foreignCode = country && country !== "US" && name.length <= 3;
  return area && !foreignCode ? {...nowhere, state: area.state, country: area.country} : {...nowhere, country};
}

/** Places a text, which takes its state or country from `area` where it names none of its own. */
function locateWithin(text: PlaceText, area: Located, isCity: boolean): Located {
  const [only] = text.parts;
  if (only === undefined) return nowhere;
  if (text.parts.length > 1) return locate(text, area.country);
  const isArea = areasNamed(only).length > 0;
  // In a city column, "New York" and "Singapore" are cities; beside a state, so are "Lebanon" and "Washington".
  if (area.country && (isCity || area.state || !isArea) && (area.state || area.country !== "US")) {
    const [city] = citiesNamed(only, area.country, area.state);
    if (city) return inCity(city);
  }
  if (isCity && area.state && isArea && only.length > 3)
    return locate({...text, parts: [only, area.state, "US"]}, "US");
  if (isCity && nameKey(only) === "newyork") return locate({...text, metro: true}, area.country);
  const own = locate(text, area.country);
  const namesItsArea = own.country && nameKey(own.name ?? "") !== nameKey(only) && !text.metro;
  if (isArea || namesItsArea) return own;
  if (area.state) return locate({...text, parts: [only, area.state, "US"]}, area.country);
  if (!isCity || (own.city && (!area.country || own.country === area.country))) return own;
  return {...nowhere, name: own.name ?? only, country: area.country};
}
