import {isBuiltIn} from "../../../core/columns.js";
import {filterCondition} from "../../../core/filter-sql.js";
import {describeFilters, parseFilters} from "../../../core/filters.js";
import {literal, SqlFragment} from "../../../core/sql-text.js";
import type {PageContext} from "../context/page-context.js";

/** In a `sql` block: true for the postings of the group that a `groupPicker` holds. */
export function matches(page: PageContext, group: string): SqlFragment {
  const {facets} = page.facts;
  return new SqlFragment(`(${filterCondition(parseFilters(group, facets), facets)})`);
}

export function groupName(page: PageContext, group: string): string {
  return describeFilters(parseFilters(group, page.facts.facets)).join(", ") || "All postings";
}

/** Whether the group that a `groupPicker` holds is a place, which may lie outside the main country. */
export function isPlace(group: string): boolean {
  return /^\?(country|province|metro|state|city)=/.test(group);
}

/** In a `sql` block: a posting's metro area, or its city where the data has no metro areas. */
export function placeName({facts}: PageContext): SqlFragment {
  const hasMetros = isBuiltIn(facts.columns, "metro") && !facts.emptyColumns.includes("metro");
  return new SqlFragment(hasMetros ? "metro" : "if(is_city(city_name), city_label(city_name, state, country), null)");
}

/** In a `sql` block, after `in`: a list of values, which may be empty. */
export function anyOf(values: string[]): SqlFragment {
  return new SqlFragment(values.length > 0 ? `(${values.map(literal).join(", ")})` : "(select '' where false)");
}
