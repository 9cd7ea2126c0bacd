import {sum} from "d3-array";
import {counted} from "../../../core/format.js";
import {literal} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";
import {countryCode, countryName} from "../../parse/places/areas.js";
import {findMarket, type CountedInput} from "../../parse/places/find-market.js";
import type {Market} from "../../parse/places/market.js";
import {nameKey} from "../../parse/places/name-key.js";
import {resolvePlace, type Place, type PlaceInput} from "../../parse/places/resolve-place.js";

/** A country column's value is disbelieved once the texts of this many places, and of most of them, contradict it. */
const leastContradictions = 3;

/**
 * Reads `place_inputs` and writes `places`, one row for each. A city or country that is not known is "Unknown".
 * `says_remote` and `says_hybrid` tell what the place's own text says of the work; never both. `detail` is a district,
 * region or postcode that tells two places of one city or country apart. Gives a note on the main country, if one is due.
 */
export async function resolvePlaces(db: Database): Promise<string | null> {
  const inputs = await db.rows<CountedInput & {place_id: number}>("from place_inputs order by place_id");
  const market = findMarket(inputs);
  const places = withOneSpelling(withoutFalseCountries(inputs, market));
  await db.run(`create or replace table places (
    place_id integer, city_name varchar, state varchar, country varchar, latitude double, longitude double,
    says_remote boolean, method varchar, says_hybrid boolean, detail varchar
  )`);
  const appender = await db.connection.createAppender("places");
  places.forEach((place, index) => {
    appender.appendInteger(inputs[index]!.place_id);
    appender.appendVarchar(place.name ?? (place.remote ? "Remote" : "Unknown"));
    if (place.state) appender.appendVarchar(place.state);
    else appender.appendNull();
    appender.appendVarchar(countryName(place.country ?? "") ?? "Unknown");
    for (const degrees of [place.point?.latitude, place.point?.longitude]) {
      if (degrees === undefined) appender.appendNull();
      else appender.appendDouble(degrees);
    }
    appender.appendBoolean(place.remote);
    appender.appendVarchar(place.method);
    appender.appendBoolean(place.hybrid);
    if (place.detail) appender.appendVarchar(place.detail);
    else appender.appendNull();
    appender.endRow();
  });
  appender.closeSync();
  const settled = sum(inputs, ({postings}, index) => {
    const {isBareName, country} = places[index]!;
    return isBareName && country === market.main ? postings : 0;
  });
  return market.main && (settled > 0 || market.main !== "US") ? marketNote(countryName(market.main)!, settled) : null;
}

function marketNote(country: string, settled: number): string {
  const placed =
    settled > 0
      ? `, so ${counted(settled, "row")} that ${settled === 1 ? "names" : "name"} no country ${settled === 1 ? "is" : "are"} placed there`
      : "";
  const mapping = JSON.stringify(literal(country));
  return `The main country is taken to be ${country}${placed}. To name another: {"columns": {"country": ${mapping}}}`;
}

/** Where "Sudan" mostly stands beside US cities, it says nothing of a posting in "Anywhere" either. */
function withoutFalseCountries(inputs: PlaceInput[], market: Market): Place[] {
  const places = inputs.map((input) => resolvePlace(input, market));
  const claims = inputs.map(({country}) => countryCode(country ?? ""));
  const tallies = new Map<string | null, {agree: number; contradict: number}>();
  places.forEach(({city, country}, index) => {
    const claim = claims[index];
    if (!claim || !city) return;
    const tally = tallies.get(claim) ?? {agree: 0, contradict: 0};
    tally[country === claim ? "agree" : "contradict"]++;
    tallies.set(claim, tally);
  });
  return places.map((place, index) => {
    const {agree = 0, contradict = 0} = tallies.get(claims[index]!) ?? {};
    const isFalse = contradict >= leastContradictions && contradict > agree;
    return isFalse ? resolvePlace({...inputs[index]!, country: null}, market) : place;
  });
}

/** Gives each city outside the gazetteer one spelling and one point, whatever the order of the rows. */
function withOneSpelling(places: Place[]): Place[] {
  const keyOf = (place: Place): string => `${place.country} ${place.state} ${nameKey(place.name!)}`;
  const isUnlisted = (place: Place): boolean => place.name !== null && !place.city;
  const chosen = new Map<string, Pick<Place, "name" | "point">>();
  for (const place of places.filter(isUnlisted)) {
    const rival = chosen.get(keyOf(place)) ?? place;
    const points = [place.point, rival.point].filter((point) => point !== null);
    chosen.set(keyOf(place), {
      name: [place.name!, rival.name!].sort((a, b) => +isMixedCase(b) - +isMixedCase(a) || (a < b ? -1 : 1))[0]!,
      point: points.sort((a, b) => a.latitude - b.latitude || a.longitude - b.longitude)[0] ?? null
    });
  }
  return places.map((place) => {
    if (!isUnlisted(place)) return place;
    const {name, point} = chosen.get(keyOf(place))!;
    return {...place, name: isMixedCase(name!) ? name : titleCase(name!), point};
  });
}

function isMixedCase(name: string): boolean {
  return name !== name.toLowerCase() && name !== name.toUpperCase();
}

function titleCase(name: string): string {
  return name.toLowerCase().replace(/(?<![\p{L}'’])\p{L}|\bafb\b/gu, (letters) => letters.toUpperCase());
}
