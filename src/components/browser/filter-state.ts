import {chosenValues, filterSearch, parseFilters, withFilters, type Filters} from "../../../core/filters.js";
import {fetchAsset, pageData} from "./page-data.js";

/** Parsed from the URL. The object is immutable, so `===` tells whether the filters have changed. */
let current = parseFilters(location.search, pageData.facets);
let isSuspended = false;
const listeners = new Set<(filters: Filters) => void>();

export function currentFilters(): Filters {
  return current;
}

function follow(): void {
  const next = isSuspended ? {} : parseFilters(location.search, pageData.facets);
  if (filterSearch(next) === filterSearch(current)) return;
  current = next;
  for (const listener of listeners) listener(current);
}

/** Shows all postings from now on. The address keeps its filters, so that a reload or a copied link applies them. */
export function suspendFilters(): void {
  isSuspended = true;
  follow();
}

/** Adds an entry to the browser's history, or with `replaces` overwrites the current one. */
export function setFilters(filters: Filters, {replaces = false} = {}): void {
  const url = location.pathname + withFilters(location.search, filters, pageData.facets);
  if (url !== location.pathname + location.search) {
    if (replaces) history.replaceState(null, "", url + location.hash);
    else history.pushState(null, "", url);
  }
  follow();
}

/** Calls `listener` now and on each change. Returns an unsubscribe function, as `Generators.observe` expects. */
export function observeFilters(listener: (filters: Filters) => void): () => void {
  listeners.add(listener);
  listener(current);
  return () => listeners.delete(listener);
}

/** A link may name an employer by a spelling that has since been merged into another. */
async function respellEmployers(): Promise<void> {
  const names = new Map(await fetchAsset<[spelling: string, name: string][]>("spellings"));
  const chosen = chosenValues(current, "company");
  if (chosen.some((spelling) => names.has(spelling)))
    setFilters({...current, company: chosen.map((spelling) => names.get(spelling) ?? spelling)}, {replaces: true});
}

addEventListener("popstate", follow);
// If the list cannot be fetched, the filter stays as the link has it.
if (current.company) respellEmployers().catch(() => {});
