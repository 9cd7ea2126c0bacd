import {filterSearch, parseFilters, withFilters, type Filters} from "../../../core/filters.js";
import {pageData} from "./page-data.js";

/** Parsed from the URL. The object is immutable, so `===` tells whether the filters have changed. */
let current = parseFilters(location.search, pageData.facets);
const listeners = new Set<(filters: Filters) => void>();

export function currentFilters(): Filters {
  return current;
}

function follow(): void {
  const next = parseFilters(location.search, pageData.facets);
  if (filterSearch(next) === filterSearch(current)) return;
  current = next;
  for (const listener of listeners) listener(current);
}

/** Adds an entry to the browser's history, or with `replaces` overwrites the current one. */
export function setFilters(filters: Filters, {replaces = false} = {}): void {
  const url = location.pathname + withFilters(location.search, filters, pageData.facets);
  if (url !== location.pathname + location.search) history[replaces ? "replaceState" : "pushState"](null, "", url);
  follow();
}

/** Calls `listener` now and on each change. Returns an unsubscribe function, as `Generators.observe` expects. */
export function observeFilters(listener: (filters: Filters) => void): () => void {
  listeners.add(listener);
  listener(current);
  return () => listeners.delete(listener);
}

addEventListener("popstate", follow);
