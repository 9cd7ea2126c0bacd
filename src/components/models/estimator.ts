import {estimate, type Choice, type Estimate} from "../../../core/estimator.js";
import {counted, format} from "../../../core/format.js";
import {estimatorFields as fieldNames, type Estimator, type EstimatorField, type Models} from "../../../core/models.js";
import {stateName} from "../../../core/states.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {control, field, options} from "../controls/controls.js";
import {headingOf} from "../figure/table.js";
import {html, type Markup} from "../markup/markup.js";
import {listOf} from "../text/list-of.js";
import {tiles} from "../text/tiles.js";
import {ofModel} from "./model-figure.js";
import type {PageContext} from "../page-context.js";

const labelOf = (name: string, value: string): string => (name === "place" ? stateName(value) : value);

/** Role, place, experience and education. It starts at the commonest role, with the rest open. */
export function estimatorFields(page: PageContext, {estimator}: Models): Markup {
  const start: Choice = {role: estimator?.options.role[0]?.value ?? ""};
  const select = (name: EstimatorField, model: Estimator): Markup => {
    const entries = model.options[name].map(({value}): [string, string] => [value, labelOf(name, value)]);
    if (name === "role" || name === "place") entries.sort((a, b) => a[1].localeCompare(b[1], "en"));
    return field(
      headingOf(page, name),
      (id) => html`<select id="${id}" name="${name}">${options([["", "Any"], ...entries], start[name] ?? "")}</select>`
    );
  };
  return control(
    "form",
    start,
    estimator && fieldNames.filter((name) => estimator.options[name].length > 0).map((name) => select(name, estimator))
  );
}

function warning(result: Estimate, model: Estimator): Markup | false {
  const few =
    result.similar < model.min_similar &&
    `Few postings resemble this choice: ${format(result.similar, "count")} with quoted pay.`;
  const rare = result.rareSkills.length > 0 && `Few such postings ask for ${listOf(result.rareSkills)}.`;
  return (
    result.fewSimilar &&
    html`<p class="alert" role="status">${few} ${rare} The estimate leans on other postings, so treat it with care.</p>`
  );
}

export function salaryEstimate(page: PageContext, {estimator, reasons}: Models, choice: Choice): Markup {
  if (!estimator) return html`<p class="empty">There is no estimator. ${reasons.estimator}</p>`;
  const result = estimate(estimator, choice);
  const level = format(estimator.level, "percent");
  const next = result.nextSkills.map(
    ({skill, dollars, share}) =>
      `${skill} (+${page.format(dollars, "dollars")}; in ${format(share, "percent")} of such postings)`
  );
  return html`${tiles(page, [
    {
      metric: "estimate",
      label: "Estimate",
      value: result.pay,
      format: "dollars",
      detail: `${counted(result.similar, "posting")} with quoted pay ${result.similar === 1 ? "is" : "are"} like this`
    },
    {
      metric: "estimate-low",
      label: "From",
      value: result.low,
      format: "dollars",
      detail: `Low end of the ${level} range`
    },
    {
      metric: "estimate-high",
      label: "To",
      value: result.high,
      format: "dollars",
      detail: `High end of the ${level} range`
    },
    {
      metric: "estimate-chance",
      label: "Above average",
      value: result.chanceAboveMedian,
      format: "percent",
      detail: `Chance of more than the median, ${page.format(estimator.median, "dollars")}`
    }
  ])}${warning(result, estimator)}
    <p>${next.length > 0 ? `The skills that would add most: ${listOf(next)}.` : "No other common skill would raise this estimate."}</p>`;
}

/** What each choice adds to the estimate. */
export function estimateParts(page: PageContext, models: Models, choice: Choice): Markup {
  if (!models.estimator) return html``;
  const result = estimate(models.estimator, choice);
  const rows = result.steps.map(({field, value, dollars, change}) => ({
    choice: `${headingOf(page, field)}: ${labelOf(field, value)}`,
    adds: dollars,
    change
  }));
  const {scores} = models.estimator;
  return rankedBars(page, rows, {
    ...ofModel(models, "estimator", models.estimator.quoted),
    label: "choice",
    value: "adds",
    format: "dollars",
    order: "given",
    top: rows.length,
    details: [{name: "change", format: "change"}],
    title: "What each choice adds",
    finding: `Your choices move the estimate from ${page.format(result.base, "dollars")} to ${page.format(result.pay, "dollars")}.`,
    empty: "Choose a role, place, level or skill to see what it adds.",
    note: `Each bar adds to those above it, and is an association, not a promise. The estimator knows less than the full model (no title, no employer): on held-out postings its R² is ${format(scores.r2_log, "decimal")}, and its range held ${format(scores.interval_coverage, "percent")} of them.`
  });
}
