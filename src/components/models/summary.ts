import {counted, format} from "../../../core/format.js";
import type {Models} from "../../../core/models.js";
import {html, type Markup} from "../markup/markup.js";
import {tiles} from "../text/tiles.js";
import type {PageContext} from "../page-context.js";

/** What the models can and cannot do, in a paragraph and four numbers. */
export function modelSummary(page: PageContext, {regression, classification, data, reasons}: Models): Markup {
  if (!regression) return html`<p class="empty">No model of pay was trained. ${reasons.regression}</p>`;
  const heldOut = `${counted(regression.postings, "held-out posting")}`;
  const [mae, baseline] = [regression.mae, regression.baseline.mae].map((error) => page.format(error, "dollars"));
  const leading = regression.importance[0];
  const verdict =
    regression.r2_log < 0.05
      ? "What these postings say explains next to nothing of their pay, so trust no estimate beyond the median."
      : `What a posting says explains ${format(regression.r2_log, "percent")} of the variation in log pay${leading ? `, with ${leading.group.toLowerCase()} counting most` : ""}.`;
  return html`<p>${verdict} The model misses a posting's pay by ${mae} on average, where always guessing the median misses by ${baseline}.
    It learned from ${data.sampled ? `a sample of ${format(data.used, "count")} of ` : ""}all ${counted(data.quoted, "posting")} with quoted pay; filters do not apply to it.</p>
    ${tiles(page, [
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
        format: "dollars",
        detail: `The median alone: ${baseline}`
      },
      {
        metric: "model-coverage",
        label: "Inside the range",
        value: regression.interval_coverage,
        format: "percent",
        detail: `The range aims at ${format(regression.interval.level, "percent")}`
      },
      {
        metric: "model-auc",
        label: "Classifier AUC",
        value: classification?.auc,
        format: "decimal",
        detail: reasons.classification ?? "0.50 is a coin; 1 is perfect"
      }
    ])}`;
}
