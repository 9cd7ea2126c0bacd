import {format} from "../../../core/format.js";
import type {Models, PayScores} from "../../../core/models.js";
import type {Row} from "../../../core/rows.js";
import {dataTable} from "../charts/data-table.js";
import {rankedBars} from "../charts/ranked-bars.js";
import type {Markup} from "../markup/markup.js";
import {scatterPlot} from "../plots/scatter-plot.js";
import {columnChart} from "../plots/series.js";
import {ofModel} from "./model-figure.js";
import type {PageContext} from "../page-context.js";

export function modelComparison(page: PageContext, models: Models): Markup {
  const {regression, estimator} = models;
  const strangers = regression?.companies_held_out;
  const compared: [string, (PayScores & {interval_coverage?: number}) | null | undefined][] = [
    ["Ridge regression", regression],
    ["The same, on companies it never saw", strangers],
    ["The estimator above", regression && estimator?.scores],
    ["Always the median", regression?.baseline]
  ];
  const rows = compared.flatMap(([model, scores]): Row[] =>
    scores
      ? [
          {
            model,
            r2: scores.r2_log,
            mae: scores.mae,
            rmse: scores.rmse,
            coverage: scores.interval_coverage ?? null,
            postings: scores.postings
          }
        ]
      : []
  );
  const unseen = strangers ? `, and ${format(strangers.r2_log, "decimal")} on companies that it never saw` : "";
  return dataTable(page, rows, {
    ...ofModel(models, "regression", regression?.postings),
    title: `Models compared, by ${models.data.folds}-fold cross-validation`,
    id: "model-comparison",
    finding: `The regression's R² is ${format(regression?.r2_log, "decimal")}${unseen}.`,
    columns: [
      {name: "model"},
      {name: "r2", heading: "R², log pay", format: "decimal"},
      {name: "mae", heading: "MAE", format: "dollars"},
      {name: "rmse", heading: "RMSE", format: "dollars"},
      {name: "coverage", heading: "In range", format: "percent"},
      {name: "postings", format: "count"}
    ],
    note: "MAE is the average miss; RMSE weighs large misses more."
  });
}

export function predictedAgainstActual(page: PageContext, models: Models): Markup {
  const {sample = [], interval} = models.regression ?? {};
  return scatterPlot(page, sample, {
    ...ofModel(models, "regression", sample.length || undefined),
    x: "predicted",
    y: "actual",
    xFormat: "dollars",
    format: "dollars",
    xLabel: "Predicted pay",
    yLabel: "Quoted pay",
    diagonal: true,
    title: "Predicted against actual pay",
    finding: `${format(interval?.level, "percent")} of postings pay between ${format(interval?.low, "change")} and ${format(interval?.high, "change")} of their prediction.`,
    note: "Each point is a real held-out posting, from a seeded sample. A perfect model would put them all on the dashed line."
  });
}

export function residuals(page: PageContext, models: Models): Markup {
  const bins = models.regression?.residuals ?? [];
  const closed = bins.find(({from, to}) => from !== null && to !== null);
  const half = closed ? (closed.to! - closed.from!) / 2 : 0;
  const rows = bins.map(({from, to, postings}) => ({error: from === null ? to! - half : from + half, postings}));
  return columnChart(page, rows, {
    ...ofModel(models, "regression", models.regression?.postings),
    x: "error",
    y: "postings",
    xFormat: "change",
    format: "count",
    xLabel: "Quoted pay over predicted",
    title: "Residuals",
    finding: "The commonest miss is about {label}, for {value} postings.",
    note: "The columns at each end hold all larger misses."
  });
}

export function featureImportance(page: PageContext, models: Models): Markup {
  return rankedBars(page, models.regression?.importance ?? [], {
    ...ofModel(models, "regression", models.regression?.importance_postings),
    label: "group",
    value: "share",
    format: "percent",
    details: [{name: "r2_drop", heading: "Fall in R²", format: "decimal"}],
    title: "Importance of each group of features",
    finding: "{label} counts most, with {value} of the total.",
    note: "A group's importance is how far held-out R² falls when it is shuffled among the postings."
  });
}
