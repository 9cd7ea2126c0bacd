import {counted, format} from "../../../../core/format.js";
import type {Models} from "../../../../core/models.js";
import {minUsefulR2} from "../../../../core/statistics/thresholds.js";
import {html, type Markup} from "../../markup/markup.js";
import {tiles, type Tile} from "../../charts/tiles.js";
import {leftOutSentence} from "./model-figure.js";
import {leadingFeature, noSignalSentence} from "./regression.js";
import type {PageContext} from "../../context/page-context.js";

/** What the models can and cannot do, in a paragraph and four numbers. */
export function modelSummary(page: PageContext, models: Models): Markup {
  const {regression, classification, data, reasons} = models;
  if (!regression) return html`<p>No model of pay was trained. ${reasons.regression}</p>`;
  const heldOut = counted(regression.postings, "held-out posting");
  const [mae, baseline] = [regression.mae, regression.baseline.mae].map((error) => page.format(error, "money"));
  const leading = leadingFeature(regression);
  const verdict =
    regression.r2_log < minUsefulR2
      ? noSignalSentence
      : `What a posting says explains ${format(regression.r2_log, "percent")} of the variation in log pay${leading ? `, with ${leading.toLowerCase()} counting most` : ""}.`;
  const scores: Tile[] = [
    {
      metric: "model-r2",
      label: "Explained (R²)",
      value: regression.r2_log,
      format: "decimal",
      detail: `On log pay, ${heldOut}`
    },
    {
      metric: "model-mae",
      label: "Average miss",
      value: regression.mae,
      format: "money",
      detail: `The median alone: ${baseline}`
    },
    {
      metric: "model-coverage",
      label: "Inside the range",
      value: regression.interval_coverage,
      format: "percent",
      detail: `The range aims at ${format(regression.interval.level, "percent")}`
    }
  ];
  if (classification) {
    const detail = "0.50 is a coin; 1 is perfect";
    scores.push({metric: "model-auc", label: "Classifier AUC", value: classification.auc, format: "decimal", detail});
  }
  return html`<p>${verdict} The full model misses a posting's pay by ${mae} on average, where always guessing the median misses by ${baseline}.
    It learned from ${data.sampled ? "a sample of " : ""}${counted(data.used, "posting")} with quoted pay; filters do not apply to it. ${leftOutSentence(models)}</p>
    ${tiles(page, scores)}`;
}
