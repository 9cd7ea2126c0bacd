import {byCategory, findColumn} from "../../core/columns.js";
import type {Facet, FacetValues} from "../../core/filters.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {options} from "../../src/components/controls/controls.js";
import {nameOf} from "../../src/components/figure/table.js";
import {html, type Markup} from "../../src/components/markup/markup.js";
import {selectionStatus} from "../../src/components/text/selection-status.js";

/** A facet with more values is typed, with suggestions. */
const maxListed = 400;

function field(key: string, label: string, input: Markup): Markup {
  return html`<span class="field"><label for="filter-${key}">${label}</label>${input}</span>`;
}

function facetField({key, label, column}: Facet, values: string[], facts: SiteFacts): Markup {
  const attributes = html`id="filter-${key}" name="${key}"`;
  if (values.length > maxListed) {
    return field(
      key,
      label,
      html`<input ${attributes} list="choices-${key}" placeholder="All" autocomplete="off"><datalist id="choices-${key}"></datalist>`
    );
  }
  const inOrder = byCategory(findColumn(facts.columns, column));
  const entries = values
    .map((value): [string, string] => [value, nameOf(column, value)])
    .sort((a, b) => inOrder(a[1], b[1]));
  return field(
    key,
    label,
    html`<select ${attributes}><option value="">All</option>${options(entries, undefined)}</select>`
  );
}

/** A filter that could not narrow the data is left out. */
export function filterBar(facts: SiteFacts, choices: FacetValues): Markup {
  const lists = facts.facets
    .filter(({key}) => choices[key]!.length > 1)
    .map((facet) =>
      facetField(
        facet,
        choices[facet.key]!.map(({value}) => value),
        facts
      )
    );
  // A browser's first date field delays its first paint, so the page's script makes these into date fields.
  const dates = Object.entries({from: "Posted from", to: "Posted to"}).map(([key, label]) =>
    field(
      key,
      label,
      html`<input id="filter-${key}" name="${key}" data-date readonly min="${facts.firstDate}" max="${facts.lastDate}">`
    )
  );
  const canImpute = facts.quoted < facts.postings && !facts.emptyColumns.includes("salary_avg_imputed");
  return html`<section class="filter-bar" aria-label="Filters">
    <div class="filter-line"><button type="button" id="filter-toggle" aria-expanded="false" aria-controls="filters">Filters</button>
      <span id="filter-status" role="status" tabindex="-1">${selectionStatus(facts)}</span><span id="filter-chips"></span></div>
    <form id="filters" autocomplete="off">${lists}${facts.variedColumns.includes("posted_date") && dates}
      ${canImpute && html`<label class="switch"><input type="checkbox" name="pay" value="imputed">Include imputed pay</label>`}</form>
    <noscript><p class="notes">Filters need JavaScript. The figures cover all postings.</p></noscript></section>`;
}
