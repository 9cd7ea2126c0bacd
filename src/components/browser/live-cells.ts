import {isFiltered} from "../../../core/filters.js";
import {leftOutLine} from "../findings/left-out.js";
import {distanceFromView} from "./dom.js";
import {carryFilters} from "./filter-links.js";
import {currentFilters, observeFilters} from "./filter-state.js";

/** The cells that depend on the filters. The build lists each one's query keys in `data-queries`. */
function liveCells(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(".cell[data-queries]")];
}

/** For each query key, the distance from the viewport to the nearest figure that needs it. */
export function queryDistances(): Map<string, number> {
  const distances = new Map<string, number>();
  for (const cell of liveCells()) {
    const distance = distanceFromView(cell);
    for (const key of cell.dataset.queries!.split(" "))
      distances.set(key, Math.min(distance, distances.get(key) ?? Infinity));
  }
  return distances;
}

/** Dims each figure between a filter change and its redraw, and preserves focus and open panels across the redraw. */
export function startLiveCells(): void {
  const first = currentFilters();
  const {classList} = document.documentElement;
  let dimming: ReturnType<typeof setTimeout> | undefined;
  observeFilters((filters) => {
    // Delay the dimming, so that a quick redraw does not flicker.
    clearTimeout(dimming);
    classList.toggle(
      "is-slow",
      filters === first || (classList.contains("is-slow") && !!document.querySelector(".cell[aria-busy]"))
    );
    dimming = setTimeout(() => classList.add("is-slow"), 200);
    if (filters !== first || isFiltered(first)) liveCells().forEach((cell) => cell.setAttribute("aria-busy", "true"));
    // Defer rewriting the links, of which there may be thousands, so that the queries start first.
    setTimeout(() => carryFilters());
  });
  classList.remove("awaits-filters");

  let focused: Element | null = null;
  document.addEventListener("focusin", ({target}) => (focused = target as Element));
  for (const cell of document.querySelectorAll<HTMLElement>(".cell")) {
    new MutationObserver((changes) => {
      const removed = changes.flatMap((change) => [...change.removedNodes]).find((node) => node instanceof Element);
      if (removed?.localName === "observablehq-loading") copyEditedFields(removed, cell);
      if (removed) restoreFocusAndPanels(removed, cell, focused);
      cell.removeAttribute("aria-busy");
      carryFilters(cell);
      listLeftOut();
    }).observe(cell, {childList: true});
  }
}

function listLeftOut(): void {
  const marks = [...document.querySelectorAll("[data-lacks]")].map((mark) => mark.outerHTML);
  document.querySelector("#left-out")!.textContent = leftOutLine(marks.join(""));
}

function isEdited(field: HTMLInputElement): boolean {
  if (field instanceof HTMLSelectElement) return field.selectedOptions[0]?.defaultSelected === false;
  return field.type === "checkbox" ? field.checked !== field.defaultChecked : field.value !== field.defaultValue;
}

/** Copies what a reader entered in the prerendered fields, before scripts loaded, into their live replacements. */
function copyEditedFields(built: Element, live: Element): void {
  const fields = "input, select, textarea";
  const counterparts = live.querySelectorAll<HTMLInputElement>(fields);
  built.querySelectorAll<HTMLInputElement>(fields).forEach((field, index) => {
    const counterpart = counterparts[index];
    if (!counterpart || !isEdited(field)) return;
    Object.assign(counterpart, field.type === "checkbox" ? {checked: field.checked} : {value: field.value});
    counterpart.dispatchEvent(new Event("input", {bubbles: true}));
  });
}

/** Reopens the panels that were open before a redraw, and focuses the counterpart of the focused element. */
function restoreFocusAndPanels(before: Element, after: Element, focused: Element | null): void {
  for (const open of before.querySelectorAll("details[open]"))
    after.querySelector(`details.${open.className}`)?.setAttribute("open", "");
  if (!focused || !before.contains(focused) || document.activeElement !== document.body) return;
  const focusable = "a[href], button, summary, input, select, textarea, [tabindex]";
  const index = [...before.querySelectorAll(focusable)].indexOf(focused);
  after.querySelectorAll<HTMLElement>(focusable)[index]?.focus({preventScroll: true});
}
