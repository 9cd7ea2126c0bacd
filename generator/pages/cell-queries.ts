import {queryKey} from "../../core/page-data.js";
import type {Quality} from "../../core/quality.js";
import type {Row} from "../../core/rows.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {interpolate, placeOf} from "../../core/sql-text.js";
import {errorMessage} from "../../project/user-error.js";
import {unfilteredSource, withSource, type SqlTag} from "../../src/components/context/query-source.js";
import type {PageCell, ParsedPage} from "../framework/parsed-page.js";
import type {PageQueries} from "../queries/site-queries.js";
import {refuseColumnAsText} from "./chosen-column.js";
import {sqlError} from "./sql-error.js";

export interface QueryContext {
  page: ParsedPage;
  queries: PageQueries;
  facts: SiteFacts;
  quality: Quality;
  /** Whether to check a cell's queries against the browser's DuckDB. */
  needsCheck(cell: PageCell): boolean;
  warn(cell: PageCell, message: string): void;
  /** Collects each query's rows, by its SQL. */
  results: Map<string, Row[]>;
}

/** Creates a cell's `sql` tag, which records the key of each query in `keys`. */
export function sqlOf(cell: PageCell, keys: Set<string>, context: QueryContext): SqlTag {
  const {page, queries, facts, quality} = context;
  return async (strings, ...values) => {
    refuseColumnAsText(strings, values, facts.columns);
    const sql = interpolate(strings, values);
    const fail = (error: unknown): Promise<never> =>
      Promise.reject(sqlError(page, cell, sql, errorMessage(error), quality));
    keys.add(queryKey(strings));
    const rows = await queries.rows(sql).catch(fail);
    if (context.needsCheck(cell))
      for (const difference of await queries.differences(sql).catch(fail)) context.warn(cell, difference);
    context.results.set(sql, rows);
    return withSource(structuredClone(rows), unfilteredSource(sql, facts));
  };
}

/** Errors that do not depend on the interpolated values. */
const missingName = /Referenced (column|table) .* not found|does not have a column named|with name \S+ does not exist/;

/**
 * Validates the queries of a cell that cannot run at build time, by preparing them with null for each interpolation.
 */
export async function validateQueries(cell: PageCell, {page, queries, quality}: QueryContext): Promise<void> {
  for (const {strings, hasCalls} of cell.templates) {
    const places = strings.slice(1).map((_, i) => placeOf(strings, i));
    // A query that interpolates a table or column name cannot be prepared without it.
    const choosesNames = places.some((place, i) => place === "name" || /\b(from|join)\s*$/i.test(strings[i]!));
    if (choosesNames) continue;
    const sql = strings.reduce((text, next, i) => text + (places[i - 1] ? "" : "(null)") + next);
    const cause = await queries.prepareError(sql);
    if (cause && (missingName.test(cause) || (!hasCalls && /Parser Error/.test(cause))))
      throw sqlError(page, cell, sql, cause, quality);
  }
}
