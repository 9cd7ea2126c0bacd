import {estimate, type Choice} from "../../../../core/estimator.js";
import {format} from "../../../../core/format.js";
import type {Models} from "../../../../core/models.js";
import {rankedBars} from "../../charts/ranked-bars.js";
import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {tiles, type Tile} from "../../charts/tiles.js";
import {headingOf} from "../../context/labels.js";
import {cautions, errorSentence, skillsSentence} from "./estimate-words.js";
import {labelOf} from "./estimator-form.js";
import {leftOutSentence, noFigure, ofModel} from "./model-figure.js";

export function salaryEstimate(page: PageContext, models: Models, choice: Choice): Markup {
  const {estimator, regression, reasons} = models;
  if (!estimator) return html`<p>${!regression && "No model of pay was trained."} ${reasons.estimator}</p>`;
  const result = estimate(estimator, choice);
  const level = format(estimator.level, "percent");
  const money = (metric: string, label: string, value: number, detail: string): Tile => ({
    metric,
    label,
    value,
    format: "money",
    detail
  });
  const alerts = cautions(result, choice, estimator);
  const skills = skillsSentence(page, result);
  return html`${tiles(page, [
    money("estimate", "Estimate", result.pay, "Advertised pay a year"),
    {
      metric: "estimate-chance",
      label: "Above the median",
      value: result.chanceAboveMedian,
      format: "percent",
      detail: `Chance of more than ${page.format(estimator.median, "money")}`
    },
    money("estimate-low", "From", result.low, `Low end of the ${level} range`),
    money("estimate-high", "To", result.high, `High end of the ${level} range`)
  ])}${alerts.length > 0 && html`<p class="alert" role="status">${alerts.join(" ")}</p>`}
    <p class="estimate-error">${errorSentence(page, result, estimator)} ${skills}</p>
    <p class="notes">It learned from ${format(estimator.quoted, "count")} quotes, whatever the filters. ${leftOutSentence(models)}</p>`;
}

/** What each choice adds to the estimate. Nothing until there is a choice. */
export function estimateParts(page: PageContext, {estimator}: Models, choice: Choice): Markup {
  const result = estimator && estimate(estimator, choice);
  if (!result?.steps.length) return noFigure;
  const rows = result.steps.map(({field, value, amount, change}) => ({
    choice: `${headingOf(page, field)}: ${labelOf(field, value)}`,
    adds: amount,
    change
  }));
  const [from, to] = [result.base, result.pay].map((pay) => page.format(pay, "money"));
  return rankedBars(page, rows, {
    ...ofModel(estimator!.quoted),
    label: "choice",
    value: "adds",
    format: "money",
    order: "given",
    top: rows.length,
    details: [{name: "change", format: "change"}],
    title: "What each choice adds",
    finding:
      from === to
        ? `Your choices leave the estimate at ${to}.`
        : `Your choices move the estimate from ${from} to ${to}.`,
    note: "Each bar adds to those above it, and is an association, not a promise."
  });
}
