import {states} from "../../../core/states.js";
import {provinceOf} from "./gazetteer.js";
import {isLatin, nameKey} from "./name-key.js";
import {placesCalled} from "./place-names.js";
import {readReference} from "../reference.js";

/** A US state, a country, or a region: a province or state of another country. */
export interface Area {
  kind: "state" | "region" | "country";
  /** ISO 3166 code. US territories have their own. */
  country: string;
  state: string | null;
  /** The English name of the province that a region is, or lies in. */
  province?: string;
  /** For a county, a town near its middle. */
  seat?: string;
}

type NamesByCountry = Record<string, Record<string, string[]>>;

const countries = readReference("countries");
const regions = readReference<Record<"provinces" | "counties", NamesByCountry>>("regions");
const areas = new Map<string, Area[]>();

function add(names: string[], area: Area): void {
  for (const key of new Set(names.map(nameKey))) areas.set(key, [...(areas.get(key) ?? []), area]);
}

for (const {code, name} of states) {
  add([code, name, `${name} State`, `State of ${name}`, `US-${code}`], {kind: "state", country: "US", state: code});
}
for (const [country, provinces] of Object.entries(regions.provinces)) {
  for (const [province, names] of Object.entries(provinces))
    add([province, ...names], {kind: "region", country, state: null, province});
}
for (const [country, counties] of Object.entries(regions.counties)) {
  for (const [seat, names] of Object.entries(counties)) add(names, {kind: "region", country, state: null, seat});
}
for (const [country, names] of Object.entries(countries)) {
  add([country, ...names, `The ${names[0]}`], {kind: "country", country, state: null});
}

/** Every meaning of a name or code, a US state first: "CA" is California or Canada. */
export function areasNamed(name: string): Area[] {
  return areas.get(nameKey(name)) ?? (isLatin(name) ? [] : countriesCalled(name));
}

/** The countries that have this name in another language. */
function countriesCalled(name: string): Area[] {
  return placesCalled(name)
    .filter(({city, division}) => city === undefined && !division)
    .map(({country}) => ({kind: "country", country, state: null}));
}

/**
 * The provinces that a name or code may mean, in one country or in any. Many are also cities, US states or plain words,
 * so unlike those of `areasNamed`, they tell no country by themselves.
 */
export function provincesNamed(name: string, within?: string | null): Area[] {
  if (within === "US" || within === null || name === "") return [];
  return placesCalled(name).flatMap(({country, division}): Area[] => {
    const province = division && (within ?? country) === country && provinceOf({country, division});
    return province ? [{kind: "region", country, state: null, province}] : [];
  });
}

export function isAreaName(name: string): boolean {
  return areasNamed(name).length > 0;
}

/** Whether a name is that of the country itself, of one of its regions, or of that state. */
export function isAreaOf(name: string, country: string, state: string | null = null): boolean {
  return areasNamed(name).some((area) => area.country === country && (!area.state || area.state === state));
}

/** The ISO code for the cell of a country column, where "CA" and "Georgia" are countries. */
export function countryCode(name: string): string | null {
  const found = areasNamed(name);
  return (
    (found.find(({kind}) => kind === "country") ?? found[0] ?? (name ? countriesCalled(name)[0] : null))?.country ??
    null
  );
}

export function countryName(code: string): string | null {
  return countries[code]?.[0] ?? null;
}
