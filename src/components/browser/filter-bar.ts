import {chosenValues, describeFilter, filterKeys, isFiltered, toggled, type Filters} from "../../../core/filters.js";
import {html} from "../markup/markup.js";
import {delegate} from "./dom.js";
import {startFacetPicker} from "./facet-picker.js";
import {currentFilters, observeFilters, setFilters, suspendFilters} from "./filter-state.js";
import type {RunQuery} from "./filter-status.js";
import {pageData} from "./page-data.js";

/** Selects the date fields and the checkbox, but not the facets' comboboxes. */
const plainField = "#filters input[name]:not([role=combobox])";

function plainFields(): HTMLInputElement[] {
  return [...document.querySelectorAll<HTMLInputElement>(plainField)];
}

function valueOf(field: HTMLInputElement): string {
  return field.type === "checkbox" && !field.checked ? "" : field.value.trim();
}

function show(filters: Filters): void {
  for (const field of plainFields()) {
    const [value = ""] = chosenValues(filters, field.name);
    if (field.type === "checkbox") field.checked = value !== "";
    else if (field.value !== value) field.value = value;
    field.classList.toggle("chosen", value !== "");
  }
  const chips = filterKeys(pageData.facets).flatMap((key) =>
    chosenValues(filters, key).map((value) => {
      const text = describeFilter(key, value);
      return html`<button type="button" data-filter="${key}" data-toggles="${value}" aria-label="Remove filter: ${text}">${text} ×</button>`;
    })
  );
  document.querySelector("#filter-chips")!.innerHTML =
    html`${chips}${isFiltered(filters) && html`<button type="button" data-clear>Clear all</button>`}`.text;
}

/** Disables the filters until the page is reloaded. */
export function turnFiltersOff(): void {
  for (const field of document.querySelectorAll<HTMLInputElement>("#filters input")) field.disabled = true;
  document.documentElement.classList.add("filters-off");
  suspendFilters();
}

/** The filters after a click: `data-filter` is set to `data-choice` or has `data-toggles` toggled; else all clear. */
function clicked({filter, choice, toggles}: DOMStringMap): Filters {
  if (!filter) return {};
  return toggles ? toggled(currentFilters(), filter, toggles) : {...currentFilters(), [filter]: choice};
}

export function startFilterBar(runQuery: RunQuery): void {
  for (const field of plainFields()) if ("date" in field.dataset) Object.assign(field, {type: "date", readOnly: false});
  // Keep what the reader entered before this script loaded.
  const early = plainFields().flatMap((field) => (valueOf(field) ? [[field.name, valueOf(field)]] : []));
  if (early.length > 0) setFilters({...currentFilters(), ...Object.fromEntries(early)});
  observeFilters(show);
  for (const facet of pageData.facets) {
    const input = document.querySelector<HTMLInputElement>(`#filters [role=combobox][name="${facet.key}"]`);
    if (input) startFacetPicker(input, facet, runQuery);
  }
  delegate("change", plainField, (element) => {
    const field = element as HTMLInputElement;
    // A date being typed passes through years such as 0002.
    if (field.type === "date" && field.value.startsWith("0")) return;
    setFilters({...currentFilters(), [field.name]: valueOf(field)});
  });
  delegate("submit", "#filters", (_, event) => event.preventDefault());
  delegate("click", "[data-filter], [data-clear]", ({dataset, tagName}, event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (document.documentElement.classList.contains("filters-off")) return;
    // The clicked button is about to be removed, so move the focus first.
    if (tagName === "BUTTON") document.querySelector<HTMLElement>("#filter-status")!.focus();
    setFilters(clicked(dataset));
  });
  delegate("click", "[data-reload]", () => location.reload());
  delegate("click", "#filter-toggle", (button) => {
    button.setAttribute("aria-expanded", String(document.querySelector("#filters")!.classList.toggle("open")));
  });
}
