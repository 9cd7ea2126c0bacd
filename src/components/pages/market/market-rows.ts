import {isFiltered} from "../../../../core/filters.js";
import type {Row} from "../../../../core/rows.js";
import {SqlFragment} from "../../../../core/sql-text.js";
import {control} from "../../controls/controls.js";
import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {sourceOf, withSource, type SqlTag} from "../../context/query-source.js";
import {listsOf, type ListName} from "../../../../core/market.js";
import {marketSql} from "./market-sql.js";
import {periodsOf} from "../../../../core/statistics/periods.js";

/** What the reader has asked of the market table. `sort` is a column, with a minus sign before it for highest first. */
export interface MarketView {
  search: string;
  list: ListName;
  sort: string;
  rows: "first" | "all";
}

/** The market table's search field, for `view(…)`. The table's own buttons set the rest of its value. */
export function marketControls(page: PageContext): Markup {
  const view: MarketView = {search: "", list: listsOf(page.facts)[0] ?? "occupation", sort: "rank", rows: "first"};
  const hidden = (["list", "sort", "rows"] as const).map(
    (name) => html`<input type="hidden" name="${name}" value="${view[name]}">`
  );
  const search = html`<span class="field"><input type="search" name="search" aria-label="Search the table"
    placeholder="Search jobs, skills, places, employers" autocomplete="off"></span>`;
  return control("form", view, [search, hidden], "market");
}

/** The rows of the list in view or, for a search, of all lists. */
export async function marketRows(page: PageContext, sql: SqlTag, view: MarketView): Promise<Row[]> {
  const isSearch = view.search.trim() !== "";
  // With no filter every list is asked for, so that the build keeps them all and a reader needs no engine.
  // The one in view goes last: the page starts on its last query as soon as a filter changes.
  const others =
    isSearch || !isFiltered(page.filters()) ? listsOf(page.facts).filter((list) => list !== view.list) : [];
  const periods = periodsOf(page.facts, page.filters());
  const results = await Promise.all(
    [...others, view.list].map((list) => sql`${new SqlFragment(marketSql(page.facts, list, periods))}`)
  );
  const inView = results.at(-1)!;
  if (!isSearch) return inView;
  const union = results.map((rows) => `select * from (\n${sourceOf(rows)!.sql}\n)`).join("\nunion all\n");
  return withSource(structuredClone(results.flat()), {...sourceOf(inView)!, sql: union});
}
