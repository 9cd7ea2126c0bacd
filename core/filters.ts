import type {ColumnName} from "./columns.js";
import {formatDate} from "./format.js";
import {stateName} from "./states.js";

/** The filters that pick one value of a column, by their key in the URL. */
export const facets = {
  occupation: {label: "Occupation", column: "occupation"},
  industry: {label: "Industry", column: "industry"},
  state: {label: "State", column: "state"},
  experience: {label: "Experience", column: "experience_level"},
  remote: {label: "Remote", column: "remote_type"},
  employment: {label: "Employment type", column: "employment_type"},
  education: {label: "Education", column: "education_required"},
  skill: {label: "Skill", column: "required_skills"}
} as const satisfies Record<string, {label: string; column: ColumnName}>;

export type FacetKey = keyof typeof facets;

export const facetKeys = Object.keys(facets) as FacetKey[];

export const filterKeys = [...facetKeys, "from", "to", "pay"] as const;

export type FilterKey = (typeof filterKeys)[number];

/** `from` and `to` are ISO dates, both included. `pay` is "imputed" or absent. */
export type Filters = Partial<Record<FilterKey, string>>;

/** Each facet's values, commonest first. */
export type FacetValues = Record<FacetKey, {value: string; postings: number}[]>;

/** Reads a URL's query. What is no filter, or no valid one, is left out. */
export function parseFilters(search: string): Filters {
  const parameters = new URLSearchParams(search);
  const filters: Filters = {};
  for (const key of filterKeys) {
    const value = parameters.get(key);
    if (value && isValid(key, value)) filters[key] = key === "state" ? value.toUpperCase() : value;
  }
  return filters;
}

function isValid(key: FilterKey, value: string): boolean {
  if (key === "pay") return value === "imputed";
  if (key !== "from" && key !== "to") return true;
  return /^[12]\d{3}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value) === true;
}

/** `search` with its filters replaced by these. Other parameters stay. */
export function withFilters(search: string, filters: Filters): string {
  const parameters = new URLSearchParams(search);
  for (const key of filterKeys) {
    parameters.delete(key);
    if (filters[key]) parameters.set(key, filters[key]);
  }
  const text = parameters.toString();
  return text && `?${text}`;
}

export function isFiltered(filters: Filters): boolean {
  return filterKeys.some((key) => filters[key]);
}

/** A filter's value as a reader would say it. */
export function describeFilter(key: FilterKey, value: string): string {
  if (key === "state") return stateName(value) ?? value;
  if (key === "from" || key === "to") return `${key} ${formatDate(value)}`;
  if (key === "experience") return `${value} level`;
  return key === "pay" ? "imputed pay included" : value;
}

export function describeFilters(filters: Filters): string[] {
  return filterKeys.flatMap((key) => (filters[key] ? [describeFilter(key, filters[key])] : []));
}
