import {filterSearch, parseFilters, withFilters, type Filters} from "../../../core/filters.js";
import {pageData} from "./page-data.js";

/** The URL holds the filters. This object is replaced, never changed, so `===` tells whether they are still the same. */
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

/** A step in the browser's history, unless it `replaces` the present one. */
export function setFilters(filters: Filters, {replaces = false} = {}): void {
  const url = location.pathname + withFilters(location.search, filters, pageData.facets);
  if (url !== location.pathname + location.search) history[replaces ? "replaceState" : "pushState"](null, "", url);
  follow();
}

/** Calls `listener` now and at each change. Returns the way to stop, as Framework's `Generators.observe` expects. */
export function observeFilters(listener: (filters: Filters) => void): () => void {
  listeners.add(listener);
  listener(current);
  return () => listeners.delete(listener);
}

addEventListener("popstate", follow);
