import {removalsSql} from "../../../core/choice-sql.js";
import {chosenValues, describeFilters, type Filters} from "../../../core/filters.js";
import {counted} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {html} from "../markup/markup.js";
import type {Selection} from "../context/query-source.js";
import {currentFilters} from "./filter-state.js";
import {page} from "./this-page.js";

/** Runs a query. Resolves to null if the engine did not load. */
export type RunQuery = (sql: string) => Promise<Row[] | null>;

export function setStatus(text: string): void {
  document.querySelector("#filter-status")!.textContent = text;
  document.querySelector("#filter-advice")!.replaceChildren();
}

export function showFailure(text: string): void {
  setStatus(text);
  document.querySelector("#filter-advice")!.innerHTML = html`<button type="button" data-reload>Try again</button>`.text;
}

/** If the filters leave too few postings to compare groups, offers to remove the one that excludes most. */
export async function offerRemoval(
  filters: Filters,
  {postings, salaries}: Selection,
  runQuery: RunQuery
): Promise<void> {
  const {facets, thresholds, quoted} = page.facts;
  const lacksPay = quoted >= thresholds.minGroupQuotes && salaries < thresholds.minGroupQuotes;
  const keys = Object.keys(filters).filter((key) => key !== "pay" && chosenValues(filters, key).length > 0);
  if ((postings >= 2 * thresholds.minGroupQuotes && !lacksPay) || keys.length === 0) return;
  const [best] = (await runQuery(removalsSql(keys, filters, facets))) ?? [];
  if (!best || Number(best.postings) <= postings || filters !== currentFilters()) return;
  const key = keys[Number(best.position)]!;
  const problem =
    postings === 0
      ? "No posting matches."
      : lacksPay && postings > salaries
        ? "Too few of these quote pay."
        : "That is too few to go by.";
  document.querySelector("#filter-advice")!.innerHTML = html`${problem}
    <button type="button" data-filter="${key}" data-choice="">Remove ${describeFilters({[key]: filters[key]})}, for ${counted(Number(best.postings), "posting")}</button>`.text;
}
