import {chosenValues, toggled, type Facet} from "../../../core/filters.js";
import {format} from "../../../core/format.js";
import {nameOf} from "../context/labels.js";
import {html, type Markup} from "../markup/markup.js";
import {choicesOf, matching, type FacetChoice} from "./facet-choices.js";
import {currentFilters, observeFilters, setFilters} from "./filter-state.js";
import type {RunQuery} from "./filter-status.js";

const maxListed = 60;

/** Turns a field into an ARIA combobox: typing narrows the list, and Enter or a click toggles a choice. */
export function startFacetPicker(input: HTMLInputElement, facet: Facet, runQuery: RunQuery): void {
  const list = document.getElementById(input.getAttribute("aria-controls")!)!;
  let choices: FacetChoice[] = [];
  let shown: FacetChoice[] = [];
  let active: string | undefined;
  let hasFailed = false;
  /** For the latest request, `filling` resolves with the prebuilt choices and `refining` with the engine's. */
  let filling: Promise<void> | undefined;
  let refining: Promise<unknown> | undefined;

  function option({value, name, postings}: FacetChoice, at: number, chosen: string[]): Markup {
    const isChosen = chosen.includes(value);
    // A facet's values are combined with OR, so a further value adds postings.
    const adds = !facet.isList && !isChosen && chosen.length > 0;
    const count =
      postings !== undefined &&
      html`<span class="count">${adds && "+"}${format(postings, "count")}<span class="unseen"> postings</span></span>`;
    return html`<li role="option" id="${list.id}-${at}" data-value="${value}" aria-selected="${String(isChosen)}"
      class="${value === active && "active"} ${postings === 0 && "none"}"><span>${name}</span> ${count}</li>`;
  }

  function draw(): void {
    if (list.hidden) return;
    const found = matching(choices, input.value);
    shown = found.slice(0, maxListed);
    if (!shown.some(({value}) => value === active)) active = input.value.trim() ? shown[0]?.value : undefined;
    const chosen = chosenValues(currentFilters(), facet.key);
    const more = found.length - shown.length;
    const noChoices = hasFailed ? "The list did not load. Open it again." : "Loading…";
    const remark =
      more > 0
        ? `Type to find ${format(more, "count")} more`
        : found.length === 0 && (choices.length > 0 ? "Nothing found" : noChoices);
    list.innerHTML = html`${shown.map((choice, at) => option(choice, at, chosen))}
      ${remark && html`<li role="option" aria-disabled="true" class="none">${remark}</li>`}`.text;
    const element = list.querySelector(".active");
    if (element) input.setAttribute("aria-activedescendant", element.id);
    else input.removeAttribute("aria-activedescendant");
    element?.scrollIntoView({block: "nearest"});
  }

  function fill(): void {
    const lists = choicesOf(facet, currentFilters(), runQuery);
    hasFailed = false;
    const take = async (): Promise<void> => {
      const next = await lists.next().catch(() => undefined);
      if (next?.done || request !== filling) return;
      hasFailed = !next;
      choices = next?.value ?? choices;
      draw();
    };
    const request: Promise<void> = (filling = take());
    refining = request.then(take);
  }

  function setOpen(isOpen: boolean): void {
    if (isOpen === !list.hidden) return;
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", String(isOpen));
    input.removeAttribute("aria-activedescendant");
    active = undefined;
    if (!isOpen) return;
    fill();
    draw();
    list.scrollIntoView({block: "nearest"});
  }

  function toggle(value: string): void {
    // Close the list after a search. If the reader only scrolled, keep it open for another choice.
    if (input.value !== "") setOpen(false);
    input.value = "";
    setFilters(toggled(currentFilters(), facet.key, value));
  }

  async function toggleActive(): Promise<void> {
    // Enter may be pressed before the choices have loaded.
    for (const arrival of [filling, refining]) if (active === undefined) await arrival;
    if (active !== undefined) toggle(active);
  }

  input.oninput = () => {
    setOpen(true);
    active = undefined;
    draw();
  };
  input.onclick = () => setOpen(true);
  input.onblur = () => {
    setOpen(false);
    input.value = "";
  };
  input.onkeydown = (event) => {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (step) {
      setOpen(true);
      const at = shown.findIndex(({value}) => value === active);
      active = shown.at(at < 0 && step < 0 ? -1 : (at + step) % shown.length)?.value;
      draw();
    } else if (event.key === "Enter" && !event.isComposing) void toggleActive();
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  };
  // Keep the focus in the input.
  list.onmousedown = (event) => event.preventDefault();
  list.onclick = ({target}) => {
    const value = (target as Element).closest<HTMLElement>("[data-value]")?.dataset.value;
    if (value !== undefined) toggle(value);
  };

  observeFilters((filters) => {
    const chosen = chosenValues(filters, facet.key).map((value) => nameOf(facet.column, value));
    input.placeholder = chosen.join(", ") || "All";
    input.setAttribute("aria-description", chosen.length > 0 ? `Chosen: ${input.placeholder}` : "None chosen");
    input.classList.toggle("chosen", chosen.length > 0);
    if (list.hidden) return;
    draw();
    if (facet.isList) fill();
  });
  // The reader may have focused the field before this script loaded.
  if (document.activeElement === input) setOpen(true);
}
