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

/** In a `sql` block, after `in`: a list of values, which may be empty. */
export function anyOf(values: string[]): SqlFragment {
  return new SqlFragment(values.length > 0 ? `(${values.map(literal).join(", ")})` : "(select '' where false)");
}
