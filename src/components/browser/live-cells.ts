import {isFiltered} from "../../../core/filters.js";
import {distanceFromView} from "./dom.js";
import {carryFilters} from "./filter-links.js";
import {currentFilters, observeFilters} from "./filter-state.js";

/** The build marks each part of the page that follows the filters with the keys of the queries that it waits on. */
function liveCells(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(".cell[data-queries]")];
}

/** How far from view the nearest figure that needs each query is. */
export function queryDistances(): Map<string, number> {
  const distances = new Map<string, number>();
  for (const cell of liveCells()) {
    const distance = distanceFromView(cell);
    for (const key of cell.dataset.queries!.split(" "))
      distances.set(key, Math.min(distance, distances.get(key) ?? Infinity));
  }
  return distances;
}

/** Dims each figure from a filter change until its redraw, and keeps the reader's place across that redraw. */
export function startLiveCells(): void {
  const first = currentFilters();
  const {classList} = document.documentElement;
  let dimming: ReturnType<typeof setTimeout> | undefined;
  observeFilters((filters) => {
    // A quick redraw needs no dimming, which would only flicker.
    clearTimeout(dimming);
    classList.toggle(
      "is-slow",
      filters === first || (classList.contains("is-slow") && !!document.querySelector(".cell[aria-busy]"))
    );
    dimming = setTimeout(() => classList.add("is-slow"), 200);
    if (filters !== first || isFiltered(first)) liveCells().forEach((cell) => cell.setAttribute("aria-busy", "true"));
    // A page may have thousands of links, and the engine can be at work meanwhile.
    setTimeout(() => carryFilters());
  });
  classList.remove("awaits-filters");

  let focused: Element | null = null;
  document.addEventListener("focusin", ({target}) => (focused = target as Element));
  for (const cell of document.querySelectorAll<HTMLElement>(".cell")) {
    new MutationObserver((changes) => {
      const removed = changes.flatMap((change) => [...change.removedNodes]).find((node) => node instanceof Element);
      if (removed?.localName === "observablehq-loading") keepEntries(removed, cell);
      if (removed) restorePlace(removed, cell, focused);
      cell.removeAttribute("aria-busy");
      carryFilters(cell);
    }).observe(cell, {childList: true});
  }
}

function isEdited(field: HTMLInputElement): boolean {
  if (field instanceof HTMLSelectElement) return field.selectedOptions[0]?.defaultSelected === false;
  return field.type === "checkbox" ? field.checked !== field.defaultChecked : field.value !== field.defaultValue;
}

/** What a reader entered in the built page's fields, before its scripts arrived, goes into the live ones. */
function keepEntries(built: Element, live: Element): void {
  const fields = "input, select, textarea";
  const twins = live.querySelectorAll<HTMLInputElement>(fields);
  built.querySelectorAll<HTMLInputElement>(fields).forEach((field, index) => {
    const twin = twins[index];
    if (!twin || !isEdited(field)) return;
    Object.assign(twin, field.type === "checkbox" ? {checked: field.checked} : {value: field.value});
    twin.dispatchEvent(new Event("input", {bubbles: true}));
  });
}

/** Reopens the table or SQL that was open, and gives the focus to the twin of what had it. */
function restorePlace(before: Element, after: Element, focused: Element | null): void {
  for (const open of before.querySelectorAll("details[open]"))
    after.querySelector(`details.${open.className}`)?.setAttribute("open", "");
  if (!focused || !before.contains(focused) || document.activeElement !== document.body) return;
  const focusable = "a[href], button, summary, input, select, textarea, [tabindex]";
  const index = [...before.querySelectorAll(focusable)].indexOf(focused);
  after.querySelectorAll<HTMLElement>(focusable)[index]?.focus({preventScroll: true});
}
