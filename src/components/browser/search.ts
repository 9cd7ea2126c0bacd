import {counted} from "../../../core/format.js";
import type {SearchIndex} from "../../../core/search/search-index.js";
import type {Search} from "../../../core/search/search.js";
import {html} from "../markup/markup.js";
import {delegate} from "./dom.js";
import {carryFilters} from "./filter-links.js";
import {fetchAsset, pageData} from "./page-data.js";

let loading: Promise<Search> | undefined;

/** Loads the index and the search code on first use. Null if that fails; the next call retries. */
function loadSearch(): Promise<Search | null> {
  loading ??= Promise.all([import("../../../core/search/search.js"), fetchAsset<SearchIndex>("search")]).then(
    ([{searcher}, index]) => searcher(index)
  );
  return loading.catch(() => ((loading = undefined), null));
}

async function showResults(form: HTMLElement): Promise<void> {
  const search = await loadSearch();
  const [typed, results] = [form.querySelector("input")!.value.trim(), form.querySelector("ul")!];
  // Among the profiles, and where one was not found, a reader is looking for a profile.
  const payFirst = form.matches(".find-my-job") && !/\/profiles(\/|$)/.test(location.pathname);
  const found = search?.(typed, {payFirst}) ?? [];
  const items = found.map(
    ({title, context, path}) => html`<li><a href="${pageData.root + path}">${title} <small>${context}</small></a></li>`
  );
  const none = search ? "Nothing found" : "Search could not be loaded. Reload the page.";
  results.innerHTML = html`${items.length > 0 ? items : html`<li class="none">${none}</li>`}`.text;
  results.hidden = typed === "";
  form.querySelector("[aria-live]")!.textContent = typed && (items.length > 0 ? counted(items.length, "result") : none);
  carryFilters(results);
}

function moveThroughResults(form: HTMLElement, event: KeyboardEvent): void {
  const stops = [...form.querySelectorAll<HTMLElement>("input, ul a")];
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (event.key === "Escape") {
    form.querySelector("ul")!.hidden = true;
    stops[0]!.focus();
  } else if (step) {
    event.preventDefault();
    stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  }
}

/** On the 404 page, searches for the profile named in the URL. */
function suggestProfile(): void {
  const words = /\/profiles\/\w+\/([a-z\d-]+)/.exec(location.pathname)?.[1];
  const form = document.querySelector<HTMLElement>("form.find-my-job");
  if (!words || !form) return;
  form.querySelector("input")!.value = words.replaceAll("-", " ");
  void showResults(form);
}

/** Starts the masthead's search field, and any in the page. */
export function startSearch(): void {
  delegate("focusin", "form.search", () => void loadSearch());
  delegate("input", "form.search", showResults);
  delegate("keydown", "form.search", moveThroughResults);
  delegate("submit", "form.search", async (form, event) => {
    event.preventDefault();
    await showResults(form);
    form.querySelector<HTMLElement>("ul:not([hidden]) a")?.click();
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({target}) => {
      for (const results of document.querySelectorAll<HTMLElement>("form.search ul"))
        results.hidden ||= !results.closest("form")!.contains(target as Node);
    });
  }
  suggestProfile();
  // The reader may have typed before this script loaded.
  for (const form of document.querySelectorAll<HTMLElement>("form.search:focus-within")) void showResults(form);
}
