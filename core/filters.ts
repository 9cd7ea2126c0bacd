import {levelName, type Column} from "./columns.js";
import {formatDate} from "./format.js";
import {stateName} from "./states.js";

/** A filter that picks values of a column. */
export interface Facet {
  /** In the URL. */
  key: string;
  label: string;
  column: string;
  /** Whether the column holds a list, of which the value must be one. */
  isList: boolean;
  isText: boolean;
  /** True for a column of the project's own. */
  isExtra?: boolean;
}

/**
 * By key: one value, or a list of several. A posting must have any of them, or for a list such as skills, all.
 * Besides the facets: `from` and `to` are ISO dates, both included, and `pay` is "imputed" or absent.
 */
export interface Filters {
  [key: string]: string | string[] | undefined;
  from?: string;
  to?: string;
  pay?: string;
}

export function chosenValues(filters: Filters, key: string): string[] {
  return [filters[key] || []].flat();
}

/** Each facet's values, commonest first. */
export type FacetValues = Record<string, {value: string; postings: number}[]>;

/** What a reader narrows by first. Any other facet follows, in the order of the columns. */
const leadingKeys = [
  "occupation",
  "experience",
  "state",
  "province",
  "metro",
  "city",
  "country",
  "company",
  "industry",
  "skill"
];

export function facetsOf(columns: readonly Column[]): Facet[] {
  const place = ({key}: Facet): number => (leadingKeys.includes(key) ? leadingKeys.indexOf(key) : leadingKeys.length);
  const ownKeys = columns.flatMap(({filter, isExtra}) => (isExtra && filter ? filter.key : []));
  return columns
    .flatMap(({name, type, filter, isExtra}) =>
      filter && (isExtra || !ownKeys.includes(filter.key))
        ? [{...filter, column: name, isList: type.endsWith("[]"), isText: type === "VARCHAR", isExtra}]
        : []
    )
    .sort((a, b) => place(a) - place(b));
}

/** Whether a facet is "Open now", whose one value, `now`, is that of the postings that have not closed. */
export function isOpenNow({key, isExtra}: Facet): boolean {
  return key === "open" && !isExtra;
}

export function filterKeys(facets: readonly Facet[]): string[] {
  return [...facets.map(({key}) => key), "from", "to", "pay"];
}

/** Reads a URL's query. What is no filter, or no valid one, is left out. */
export function parseFilters(search: string, facets: readonly Facet[]): Filters {
  const parameters = new URLSearchParams(search);
  const filters: Filters = {};
  for (const key of filterKeys(facets)) {
    const written = parameters.getAll(key).map((value) => (key === "state" ? value.toUpperCase() : value));
    const values = [...new Set(written.filter((value) => value && isValid(key, value)))];
    if (values.length > 0)
      filters[key] = values.length > 1 && facets.some((facet) => facet.key === key) ? values : values[0];
  }
  return filters;
}

function isValid(key: string, value: string): boolean {
  if (key === "pay") return value === "imputed";
  if (key !== "from" && key !== "to") return true;
  return /^[12]\d{3}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value) === true;
}

function chosen(filters: Filters): [key: string, value: string][] {
  return Object.keys(filters).flatMap((key) =>
    chosenValues(filters, key).map((value): [string, string] => [key, value])
  );
}

/** The filters as a URL's query: "?state=CA", or nothing. */
export function filterSearch(filters: Filters): string {
  const text = new URLSearchParams(chosen(filters)).toString();
  return text && `?${text}`;
}

/** `search` with its filters replaced by these. Other parameters stay. */
export function withFilters(search: string, filters: Filters, facets: readonly Facet[]): string {
  const parameters = new URLSearchParams(search);
  for (const key of filterKeys(facets)) {
    parameters.delete(key);
    for (const value of chosenValues(filters, key)) parameters.append(key, value);
  }
  const text = parameters.toString();
  return text && `?${text}`;
}

/** The filters with a value added to its key's, or taken away if it was there. */
export function toggled(filters: Filters, key: string, value: string): Filters {
  const values = chosenValues(filters, key);
  return {...filters, [key]: values.includes(value) ? values.filter((other) => other !== value) : [...values, value]};
}

export function isFiltered(filters: Filters): boolean {
  return chosen(filters).length > 0;
}

/** A filter's value as a reader would say it. */
export function describeFilter(key: string, value: string): string {
  if (key === "state") return stateName(value) ?? value;
  if (key === "from" || key === "to") return `${key} ${formatDate(value)}`;
  if (key === "open" && value === "now") return "open now";
  if (key === "experience") return `${levelName(value)} level`;
  return key === "pay" ? "imputed pay included" : value;
}

export function describeFilters(filters: Filters): string[] {
  return Object.keys(filters).flatMap(
    (key) =>
      chosenValues(filters, key)
        .map((value) => describeFilter(key, value))
        .join(key === "skill" ? " and " : " or ") || []
  );
}
