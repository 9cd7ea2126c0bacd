import {describeFilter, filterKeys, isFiltered, type FacetValues, type Filters} from "../../../core/filters.js";
import {html} from "../markup/markup.js";
import {delegate} from "./dom.js";
import {currentFilters, observeFilters, setFilters} from "./filter-state.js";
import {fetchAsset, pageData} from "./page-data.js";

type Field = HTMLInputElement | HTMLSelectElement;

function fields(): Field[] {
  return [...document.querySelectorAll<Field>("#filters [name]")];
}

function isCheckbox(field: Field): field is HTMLInputElement {
  return field.type === "checkbox";
}

function valueOf(field: Field): string {
  return isCheckbox(field) && !field.checked ? "" : field.value.trim();
}

function show(filters: Filters): void {
  for (const field of fields()) {
    const key = field.name;
    const value = String(filters[key] ?? "");
    if (isCheckbox(field)) field.checked = value !== "";
    else if (field.value !== value) {
      // A link may name a value that the list does not offer.
      const unlisted =
        field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value);
      if (unlisted) field.add(new Option(describeFilter(key, value), value));
      field.value = value;
    }
    field.classList.toggle("chosen", value !== "");
  }
  const chips = filterKeys(pageData.facets).flatMap((key) => {
    const text = filters[key] && describeFilter(key, String(filters[key]));
    return text
      ? [
          html`<button type="button" data-filter="${key}" data-choice="" aria-label="Remove filter: ${text}">${text} ×</button>`
        ]
      : [];
  });
  document.querySelector("#filter-chips")!.innerHTML =
    html`${chips}${isFiltered(filters) && html`<button type="button" data-clear>Clear all</button>`}`.text;
}

export function setStatus(text: string): void {
  document.querySelector("#filter-status")!.textContent = text;
}

/** Leaves the unfiltered page, and says why. */
export function turnFiltersOff(): void {
  for (const field of fields()) field.disabled = true;
  document.documentElement.classList.add("filters-off");
  setFilters({}, {replaces: true});
}

export function startFilterBar(): void {
  for (const field of fields()) if ("date" in field.dataset) Object.assign(field, {type: "date", readOnly: false});
  // On a slow line, a reader may have chosen before this script arrived.
  const early = fields().flatMap((field) => (valueOf(field) ? [[field.name, valueOf(field)]] : []));
  if (early.length > 0) setFilters({...currentFilters(), ...Object.fromEntries(early)});
  observeFilters(show);
  delegate("change", "#filters [name]", (element) => {
    const field = element as Field;
    // A date being typed passes through years such as 0002.
    if (field.type === "date" && field.value.startsWith("0")) return;
    setFilters({...currentFilters(), [field.name]: valueOf(field)});
  });
  delegate("submit", "#filters", (_, event) => event.preventDefault());
  delegate("click", "[data-filter], [data-clear]", ({dataset, tagName}, event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (document.documentElement.classList.contains("filters-off")) return;
    // A chip is about to go, and the focus would go with it.
    if (tagName === "BUTTON") document.querySelector<HTMLElement>("#filter-status")!.focus();
    setFilters(dataset.filter ? {...currentFilters(), [dataset.filter]: dataset.choice} : {});
  });
  delegate("click", "#filter-toggle", (button) => {
    button.setAttribute("aria-expanded", String(document.querySelector("#filters")!.classList.toggle("open")));
  });
  // A facet with too many values for a list gets its suggestions when it is first used.
  delegate("focusin", "#filters input[list]", async (element) => {
    const {list, name} = element as HTMLInputElement;
    if (list!.options.length > 0) return;
    const choices = await fetchAsset<FacetValues>("choices");
    list!.replaceChildren(...choices[name]!.map(({value}) => new Option(value)));
  });
}
