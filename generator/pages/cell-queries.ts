import {queryKey} from "../../core/page-data.js";
import type {Quality} from "../../core/quality.js";
import type {Row} from "../../core/rows.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {interpolate, placeOf} from "../../core/sql-text.js";
import {messageOf} from "../../project/user-error.js";
import {unfilteredSource, withSource, type SqlTag} from "../../src/components/context/query-source.js";
import type {Cell, ParsedPage} from "../framework/parsed-page.js";
import type {PageQueries} from "../queries/site-queries.js";
import {refuseColumnAsText} from "./chosen-column.js";
import {sqlError} from "./sql-error.js";

export interface QuerySetting {
  page: ParsedPage;
  queries: PageQueries;
  facts: SiteFacts;
  quality: Quality;
  /** Whether a cell's queries are to be tried on the browser's engine. */
  needsCheck(cell: Cell): boolean;
  warn(cell: Cell, message: string): void;
  /** Gets each query's rows. */
  results: Map<string, Row[]>;
}

/** The `sql` of one cell, which adds the key of each query to `keys`. */
export function sqlOf(cell: Cell, keys: Set<string>, setting: QuerySetting): SqlTag {
  const {page, queries, facts, quality} = setting;
  return async (strings, ...values) => {
    refuseColumnAsText(strings, values, facts.columns);
    const sql = interpolate(strings, values);
    const fail = (error: unknown): Promise<never> =>
      Promise.reject(sqlError(page, cell, sql, messageOf(error), quality));
    keys.add(queryKey(strings));
    const rows = await queries.rows(sql).catch(fail);
    if (setting.needsCheck(cell))
      for (const difference of await queries.differences(sql).catch(fail)) setting.warn(cell, difference);
    setting.results.set(sql, rows);
    return withSource(structuredClone(rows), unfilteredSource(sql, facts));
  };
}

/** Faults that no value could mend. */
const missingName = /Referenced (column|table) .* not found|does not have a column named|with name \S+ does not exist/;

/** Checks the queries of a cell whose values only a browser knows, with null in the place of each. */
export async function checkUnrun(cell: Cell, {page, queries, quality}: QuerySetting): Promise<void> {
  for (const {strings, hasCalls} of cell.templates) {
    const places = strings.slice(1).map((_, i) => placeOf(strings, i));
    // The names of a table or a column that is itself a value are not known yet.
    const choosesNames = places.some((place, i) => place === "name" || /\b(from|join)\s*$/i.test(strings[i]!));
    if (choosesNames) continue;
    const sql = strings.reduce((text, next, i) => text + (places[i - 1] ? "" : "(null)") + next);
    const cause = await queries.complaint(sql);
    if (cause && (missingName.test(cause) || (!hasCalls && /Parser Error/.test(cause))))
      throw sqlError(page, cell, sql, cause, quality);
  }
}
