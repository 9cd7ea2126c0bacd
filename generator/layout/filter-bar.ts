import {isOpenNow, type Facet, type FacetValues} from "../../core/filters.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {html, type Markup} from "../../src/components/markup/markup.js";
import {selectionStatus} from "../../src/components/findings/selection-status.js";

function field(key: string, label: string, input: Markup): Markup {
  return html`<div class="field"><label for="filter-${key}">${label}</label>${input}</div>`;
}

/** A combobox whose options the browser adds when it is first opened. */
function facetField({key, label}: Facet): Markup {
  const input = html`<input id="filter-${key}" name="${key}" role="combobox" aria-expanded="false" aria-autocomplete="list" aria-controls="choices-${key}"
      placeholder="All" autocomplete="off" autocapitalize="off" spellcheck="false">
      <ul id="choices-${key}" role="listbox" aria-multiselectable="true" aria-label="${label} choices" tabindex="-1" hidden></ul>`;
  return field(key, label, input);
}

/** Filters with only one possible value are omitted. */
export function filterBar(facts: SiteFacts, choices: FacetValues): Markup {
  const pickers = facts.facets.filter(({key}) => choices[key]!.length > 1).map(facetField);
  // A date input delays the first paint, so these start as text inputs and a script upgrades them.
  const dateInput = (key: string): Markup =>
    html`<input id="filter-${key}" name="${key}" data-date readonly min="${facts.firstDate}" max="${facts.lastDate}">`;
  const dates = [field("from", "Posted from", dateInput("from")), field("to", "Posted to", dateInput("to"))];
  const canImpute = facts.quoted < facts.postings && !facts.emptyColumns.includes("salary_avg_imputed");
  const hasClosed = facts.facets.some(isOpenNow) && choices.open!.some(({postings}) => postings < facts.postings);
  return html`<section class="filter-bar" aria-label="Filters">
    <div class="filter-line"><button type="button" id="filter-toggle" aria-expanded="false" aria-controls="filters">Filters</button>
      <span class="not-yet">Not filtered yet.</span>
      <span id="filter-status" role="status" tabindex="-1">${selectionStatus(facts)}</span><span id="filter-chips"></span></div>
    <p id="filter-advice" aria-live="polite"></p>
    <form id="filters" autocomplete="off">${pickers}${facts.variedColumns.includes("posted_date") && dates}
      ${hasClosed && html`<label class="switch"><input type="checkbox" name="open" value="now">Open now</label>`}
      ${canImpute && html`<label class="switch"><input type="checkbox" name="pay" value="imputed">Include imputed pay</label>`}</form>
    <p class="notes without-scripts">Filters are off, as scripts do not run here. The figures cover all postings.</p></section>`;
}
