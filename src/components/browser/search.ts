import type {SearchEntry} from "../../../core/page-data.js";
import {html} from "../markup/markup.js";
import {carryFilters} from "./filter-links.js";
import {fetchAsset, pageData} from "./page-data.js";

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Entries that hold every word typed: exact titles first, then titles that start so, then shorter ones. */
function find(entries: SearchEntry[], typed: string): SearchEntry[] {
  const words = typed.split(/\s+/);
  const rank = ({title}: SearchEntry): number => (fold(title).startsWith(typed) ? 0 : 1000) + title.length;
  return entries
    .filter(({title, context}) => words.every((word) => fold(`${title} ${context}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, 10);
}

/** Searches pages, charts and profiles. The index is fetched at the first key. */
export function startSearch(): void {
  const form = document.querySelector<HTMLFormElement>("form.search")!;
  const input = form.querySelector("input")!;
  const results = form.querySelector("ul")!;
  let index: Promise<SearchEntry[]> | undefined;

  async function update(): Promise<void> {
    const entries = await (index ??= fetchAsset<SearchEntry[]>("search"));
    const typed = fold(input.value.trim());
    const found = find(entries, typed).map(
      ({title, context, path}) =>
        html`<li><a href="${pageData.root + path}">${title} <small>${context}</small></a></li>`
    );
    results.innerHTML = html`${found.length > 0 ? found : html`<li class="none">Nothing found</li>`}`.text;
    results.hidden = typed === "";
    carryFilters(results);
  }

  input.addEventListener("input", update);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void update().then(() => results.hidden || results.querySelector("a")?.click());
  });
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...results.querySelectorAll("a")];
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (event.key === "Escape") {
      results.hidden = true;
      input.focus();
    } else if (step) {
      event.preventDefault();
      stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
    }
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({target}) => (results.hidden ||= !form.contains(target as Node)));
  }
}
