import {chosenValues, describeFilters, type Filters} from "../../../core/filters.js";
import {counted, format} from "../../../core/format.js";
import {withPageTables} from "../../../core/page-tables.js";
import {minQuotes, type PageContext} from "./page-context.js";
import {sourceOf, type QuerySource} from "./query-source.js";

/** The postings behind a figure: its query, the filters in force, and which of them it counts. */
export interface Basis {
  source: QuerySource | undefined;
  filters: Filters;
  /** Whether it is about pay, and so counts salaries rather than all postings. */
  pay: boolean;
  /** The columns that it needs, where its query reads more than those. */
  reads?: string[];
  /** Whether it counts only the quotes that could be compared like for like, which are never imputed. */
  comparable?: boolean;
}

/** Rows that have lost their source, as `map` makes them, are taken to follow the filters unless they are `fixed`. */
export function basisOf(page: PageContext, data: object, pay: boolean, fixed = false): Basis {
  const source = sourceOf(data);
  return {source, filters: source?.filters ?? (fixed ? {} : page.filters()), pay};
}

/** "4,139 postings with quoted pay" */
export function countPhrase(
  count: number,
  {filters, pay, comparable}: Pick<Basis, "filters" | "pay" | "comparable">
): string {
  if (comparable) return counted(count, "comparable quote");
  const postings = counted(count, "posting");
  return pay ? `${postings} with ${filters.pay ? "quoted or imputed" : "quoted"} pay` : postings;
}

/** Whether a figure of pay puts several countries' postings together: neither the filters nor its query tell them apart. */
export function poolsCountries(page: PageContext, {pay, comparable, source, filters}: Basis): boolean {
  if (!pay || comparable || !source || !page.facts.mixedCountries) return false;
  const picksOne = filters.state || ["country", "city"].some((key) => chosenValues(filters, key).length === 1);
  // An aggregate's FILTER clause does not group or restrict the query's rows.
  const query = withPageTables(source.sql).replace(/\bfilter\s*\((?:[^()]|\([^()]*\))*\)/gi, "");
  const splitsPlaces = /\b(where|and|by|like_for_like\w*\()[^()]*?\b(country|state|city_name|city_label)\b/i.test(
    query
  );
  return !picksOne && !splitsPlaces && !/\b(pay_by\w*|typical_salaries|in_market)\(/i.test(query);
}

/** The count, the filters, and whether the postings are a sample or made up: all that a downloaded or embedded chart needs to be understood. */
export function basisSentence(page: PageContext, count: number, basis: Basis): string {
  const {facts} = page;
  const filters = describeFilters({...basis.filters, pay: undefined});
  const sample = `, in a sample of ${format(facts.browserPostings, "count")} of ${format(facts.postings, "count")}`;
  return [
    countPhrase(count, basis),
    filters.length > 0 ? ` (${filters.join(", ")})` : "",
    poolsCountries(page, basis) ? ", all countries together" : "",
    basis.source?.sampled ? sample : "",
    facts.synthetic ? "; synthetic data." : "."
  ].join("");
}

/** Says which of these columns the data lacks, if any. */
export function missingColumns(page: PageContext, names: (column: string) => boolean): string | undefined {
  const {emptyColumns, withheldColumns} = page.facts;
  const missing = emptyColumns.filter(names);
  if (missing.length === 0) return undefined;
  const cause = missing.some((column) => withheldColumns.includes(column))
    ? "this site does not publish"
    : "the data has no";
  return `Not available: ${cause} ${missing.join(" or ")} column.`;
}

/** Why a figure has nothing to draw. */
export function emptyReason(page: PageContext, {source, pay, reads}: Basis): string {
  if (source?.selection === null) return "Not available: this figure needs the query engine, which did not load.";
  if (source?.selection?.postings === 0) return "No postings match these filters.";
  const words = new Set(
    reads ??
      withPageTables(source?.sql ?? "")
        .replace(/(job|pay_by|like_for_like|period_changes)_skills/g, "required_skills")
        .match(/\w+/g)
  );
  const missing = missingColumns(
    page,
    (column) => words.has(column) && (pay ? column !== "salary_source" : !column.startsWith("salary_"))
  );
  if (missing) return missing;
  return pay
    ? `Too few postings: a figure of pay needs ${minQuotes(page)} quoted salaries.`
    : "Too few postings to draw this.";
}

/** Whether a filter on a place has dropped the remote postings, because the source gives them none. */
export function hidesRemote(page: PageContext, filters: Filters): boolean {
  return !page.facts.placesRemoteWork && Boolean(filters.state || filters.city);
}
