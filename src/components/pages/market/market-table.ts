import {counted} from "../../../../core/format.js";
import type {Row} from "../../../../core/rows.js";
import {wordsOf} from "../../../../core/search/search-index.js";
import {figure} from "../../charts/figure.js";
import {html, type Content, type Markup} from "../../markup/markup.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import {lists, listsOf, type MarketRow} from "../../../../core/market.js";
import {marketColumns, nameIn, type MarketColumn} from "./market-columns.js";
import type {MarketView} from "./market-rows.js";
import {marketFinding, marketNotes} from "./market-words.js";
import {periodsOf} from "../../../../core/statistics/periods.js";

/** The rest are in the page for the download, and styles/market.css hides them until the reader asks. */
const firstRows = 25;

function sets(name: keyof MarketView, choice: string): Markup {
  return html`type="button" data-form="market" data-sets="${name}" data-choice="${choice}"`;
}

function matching(rows: MarketRow[], search: string): MarketRow[] {
  const typed = wordsOf(search);
  return rows.filter((row) => {
    const name = wordsOf(`${nameIn(row)} ${row.name}`).join(" ");
    return typed.every((word) => name.includes(word));
  });
}

/** Rows with no value come last, whichever way the column is sorted. */
function sorted(rows: MarketRow[], columns: MarketColumn[], sort: string): MarketRow[] {
  const valueOf = columns.find(({key}) => key === sort.replace(/^-/, ""))?.value ?? ((row: MarketRow) => row.rank);
  const direction = sort.startsWith("-") ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a = null, b = null] = [valueOf(first), valueOf(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return direction * (typeof a === "string" ? a.localeCompare(String(b), "en") : a - Number(b));
  });
}

function heading({key, heading, value, hidden}: MarketColumn, sort: string): Markup {
  if (hidden) return html`<th hidden>${heading}</th>`;
  const [usual, reversed] = key === "rank" || key === "name" ? [key, `-${key}`] : [`-${key}`, key];
  const order = sort === key ? "ascending" : sort === `-${key}` && "descending";
  const words = value ? html`<button ${sets("sort", sort === usual ? reversed : usual)}>${heading}</button>` : heading;
  return html`<th scope="col" class="${key}"${order && html` aria-sort="${order}"`}>${words}</th>`;
}

function cell(row: MarketRow, {key, value, show, hidden}: MarketColumn): Markup {
  const raw = value?.(row) ?? "";
  const exact = value && (typeof raw === "number" || raw === "") && html` data-value="${raw}"`;
  return html`<td ${hidden ? "hidden" : html`class="${key}"`}${exact}>${show ? show(row) : raw}</td>`;
}

function tabs(page: PageContext, view: MarketView, isSearch: boolean): Content {
  if (isSearch) return html`<p class="market-lists">Searching every list</p>`;
  const buttons = listsOf(page.facts).map(
    (list) =>
      html`<button ${sets("list", list)} aria-pressed="${String(list === view.list)}">${lists[list].tab}</button>`
  );
  return buttons.length > 1 && html`<div class="market-lists" role="group" aria-label="List">${buttons}</div>`;
}

/** Occupations, skills, places and employers, to search and sort, from `marketRows` and the value of `marketControls`. */
export function marketTable(page: PageContext, data: Row[], view: MarketView): Markup {
  const search = view.search.trim();
  const rows = matching(data as MarketRow[], search);
  const {tab, one} = lists[view.list];
  const title = search ? "The market" : `${tab} by demand and pay`;
  const none = `${search ? "Nothing of that name" : `No ${one}`} has ${minQuotes(page)} postings or more here.`;
  const options = {
    id: "market-table",
    title,
    total: "selection" as const,
    empty: search || data.length > 0 ? none : undefined
  };
  const drawn = figure(page, data, options, {kind: "marketTable", title, pay: false, reads: []}, () => {
    if (rows.length === 0) return null;
    const periods = periodsOf(page.facts, page.filters());
    const columns = marketColumns(page, rows, search !== "");
    const body = sorted(rows, columns, view.sort).map(
      (row) => html`<tr data-label="${row.name}">${columns.map((column) => cell(row, column))}</tr>`
    );
    const isWhole = view.rows === "all";
    const more = html`<button class="button" ${sets("rows", isWhole ? "first" : "all")}>Show ${isWhole ? `the first ${firstRows}` : `all ${rows.length}`}</button>`;
    const table = html`<div class="market${!isWhole && " folded"}"><table aria-label="${title}">
      <thead><tr>${columns.map((column) => heading(column, view.sort))}</tr></thead><tbody>${body}</tbody></table>
      ${rows.length > firstRows && more}</div>`;
    const found = `${counted(rows.length, "name matches", "names match")} “${search}”.`;
    const finding = search ? found : marketFinding(rows, view.list, periods);
    return {
      finding,
      drawing: null,
      table,
      rows,
      columns: [],
      count: undefined,
      key: columns.some(({key}) => key === "premium" || key === "share-change")
        ? "A grey difference may be chance, or is too small to matter."
        : undefined,
      notes: marketNotes(page, rows, periods)
    };
  });
  return html`${tabs(page, view, search !== "")}${drawn}`;
}
