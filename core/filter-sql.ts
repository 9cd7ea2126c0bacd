import {chosenValues, isFiltered, type Facet, type Filters} from "./filters.js";
import {literal} from "./sql-text.js";

/** True for the postings that pass these filters. */
export function filterCondition(filters: Filters, facets: readonly Facet[]): string {
  const conditions = facets.flatMap(({key, column, isList}) => {
    const values = chosenValues(filters, key).map(literal);
    if (isList) return values.map((value) => `list_contains(${column}, ${value})`);
    return values.length > 1 ? `${column} in (${values.join(", ")})` : values.map((value) => `${column} = ${value}`);
  });
  if (filters.from) conditions.push(`posted_date >= date ${literal(filters.from)}`);
  if (filters.to) conditions.push(`posted_date <= date ${literal(filters.to)}`);
  return conditions.join(" and ") || "true";
}

/** The columns that a page sees. With the switch on, `salary_avg` holds imputed pay too, so no query need know of it. */
export function filteredColumns(filters: Filters): string {
  return filters.pay ? "* replace (salary_avg_imputed as salary_avg)" : "*";
}

/** The tables that follow the filter bar, each as a query on `all_postings` or on one before it. */
export function filterViews(
  filters: Filters,
  facets: readonly Facet[],
  condition = filterCondition
): Record<"job_postings" | "postings_anywhere" | "job_skills", string> {
  const select = `select ${filteredColumns(filters)} from all_postings where`;
  return {
    job_postings: `${select} ${condition(filters, facets)}`,
    postings_anywhere: `${select} ${condition({...filters, state: undefined}, facets)}`,
    job_skills: "select * exclude (required_skills), unnest(required_skills) as skill from job_postings"
  };
}

/** A page's query with the filters written in, so that it gives the same rows in the console or `job-atlas query`. */
export function standaloneSql(query: string, filters: Filters, facets: readonly Facet[]): string {
  const text = query.trim();
  if (!isFiltered(filters)) return text;
  const steps = Object.entries(filterViews(filters, facets))
    .filter(([name]) => name === "job_postings" || text.includes(name))
    .map(([name, view]) => `${name} as (\n  ${view}\n)`)
    .join(",\n");
  const [, comments = "", keyword] = /^((?:--.*\n\s*)*)(with\s+(?:recursive\s+)?)?/i.exec(text)!;
  const rest = text.slice(comments.length + (keyword?.length ?? 0));
  return keyword ? `${comments}${keyword}${steps},\n${rest}` : `${comments}with ${steps}\n${rest}`;
}
