import {facetValueSql, filterCondition} from "./filter-sql.js";
import type {Facet, Filters} from "./filters.js";

/** The filters under which a facet's choices are counted. Its own values are dropped, unless they combine with AND, as skills do. */
export function filtersBeside(facet: Facet, filters: Filters): Filters {
  return {...filters, pay: undefined, ...(!facet.isList && {[facet.key]: undefined})};
}

/** A facet's known values, commonest first, each with its `postings` among those that pass the filters. */
export function choicesSql(facet: Facet, filters: Filters, facets: readonly Facet[]): string {
  return `select value, count(*) as postings
from (select ${facetValueSql(facet)} as value from all_postings where ${filterCondition(filters, facets)})
where is_known(value) group by value order by postings desc, value`;
}

/** One row for each of these filters: the `postings` that there would be without it. Most first. */
export function removalsSql(keys: string[], filters: Filters, facets: readonly Facet[]): string {
  const counts = keys.map(
    (key, at) =>
      `select ${at} as position, count(*) as postings from all_postings where ${filterCondition({...filters, [key]: undefined}, facets)}`
  );
  return `select * from (${counts.join(" union all ")}) order by postings desc, position`;
}
