import {
  estimatorFields as fieldNames,
  type Estimator,
  type EstimatorField,
  type EstimatorOption
} from "../../../../core/estimator-model.js";
import type {Models} from "../../../../core/models.js";
import {stateName} from "../../../../core/states.js";
import {headingOf} from "../../context/labels.js";
import {control, field, options} from "../../controls/controls.js";
import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";

/** Limits the suggested employers, to keep the page small. Others are still recognised when typed in full. */
const maxSuggested = 1500;

export const labelOf = (name: string, value: string): string => (name === "place" ? stateName(value) : value);

/** The estimator's form, with a blank field for each input that the data has. */
export function estimatorFields(page: PageContext, {estimator}: Models): Markup {
  if (!estimator) return control("form", {}, null);
  const {words = [], employers = []} = estimator.details ?? {};
  const title = field(
    "Job title",
    (id) => html`<input id="${id}" name="title" type="search" autocomplete="off" placeholder="As the posting has it">`
  );
  const names = employers.slice(0, maxSuggested).map((name) => html`<option value="${name}">`);
  const employerInput = (id: string): Markup =>
    html`<input id="${id}" name="employer" type="search" list="${id}-names" autocomplete="off" placeholder="Any">
      <datalist id="${id}-names">${names}</datalist>`;
  const employer = field("Employer's name", employerInput);
  const selects = fieldNames
    .filter((name) => name !== "metro" && commonOptions(estimator, name).length > 0)
    .map((name) => select(page, name, estimator));
  return control("form", {}, [words.length > 0 && title, employers.length > 0 && employer, selects], "estimator");
}

const commonOptions = (model: Estimator, name: EstimatorField): EstimatorOption[] =>
  model.options[name].filter(({quoted}) => quoted >= model.min_similar);

function select(page: PageContext, name: EstimatorField, model: Estimator): Markup {
  const entries = commonOptions(model, name).map(({value}): [string, string] => [value, labelOf(name, value)]);
  if (name === "role" || name === "place") entries.sort((a, b) => a[1].localeCompare(b[1], "en"));
  return field(
    headingOf(page, name),
    (id) => html`<select id="${id}" name="${name}">${options([["", "Any"], ...entries], "")}</select>`
  );
}
