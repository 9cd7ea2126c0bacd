import {format} from "../../../core/format.js";
import type {Models} from "../../../core/models.js";
import {dataTable} from "../charts/data-table.js";
import {heatmap} from "../charts/heatmap.js";
import type {Markup} from "../markup/markup.js";
import {lineChart} from "../plots/series.js";
import {ofModel} from "./model-figure.js";
import type {PageContext} from "../page-context.js";

const shared = (models: Models): ReturnType<typeof ofModel> =>
  ofModel(models, "classification", models.classification?.postings);

export function classifierScores(page: PageContext, models: Models): Markup {
  const scores = models.classification;
  const rows = scores && [
    {
      model: "Logistic regression",
      accuracy: scores.accuracy,
      precision: scores.precision,
      recall: scores.recall,
      f1: scores.f1,
      auc: scores.auc
    },
    {model: "Always the larger class", precision: null, recall: null, f1: null, ...scores.baseline}
  ];
  return dataTable(page, rows ?? [], {
    ...shared(models),
    title: "Scores of the classifier",
    finding: `It sorts ${format(scores?.accuracy, "percent")} of postings correctly, where guessing gets ${format(scores?.baseline.accuracy, "percent")}.`,
    columns: [
      {name: "model"},
      ...["accuracy", "precision", "recall"].map((name) => ({name, format: "percent" as const})),
      {name: "f1", format: "decimal"},
      {name: "auc", heading: "AUC", format: "decimal"}
    ],
    note: `Above average means over the median, ${page.format(scores?.threshold, "exactDollars")}.`
  });
}

export function confusionMatrix(page: PageContext, models: Models): Markup {
  const counts = models.classification?.confusion;
  const rows = counts && [
    {actual: "Pays above", called: "Called above", postings: counts.true_positive},
    {actual: "Pays above", called: "Called not above", postings: counts.false_negative},
    {actual: "Does not", called: "Called above", postings: counts.false_positive},
    {actual: "Does not", called: "Called not above", postings: counts.true_negative}
  ];
  return heatmap(page, rows ?? [], {
    ...shared(models),
    x: "called",
    y: "actual",
    value: "postings",
    format: "count",
    title: "Confusion matrix",
    finding: `It overrates ${format(counts?.false_positive, "count")} postings, and underrates ${format(counts?.false_negative, "count")}.`
  });
}

export function rocCurve(page: PageContext, models: Models): Markup {
  return lineChart(page, models.classification?.roc ?? [], {
    ...shared(models),
    x: "false_positive_rate",
    y: "true_positive_rate",
    xFormat: "percent",
    format: "percent",
    xLabel: "False positive rate",
    yLabel: "True positive rate",
    diagonal: true,
    title: "ROC curve",
    finding: `Given one posting above the median and one not, it picks the right one ${format(models.classification?.auc, "percent")} of the time.`,
    note: "The dashed line is a coin toss."
  });
}

export function calibration(page: PageContext, models: Models): Markup {
  const points = models.classification?.calibration ?? [];
  const gap =
    points.reduce((total, point) => total + Math.abs(point.actual - point.predicted) * point.postings, 0) /
    (models.classification?.postings ?? 1);
  return lineChart(page, points, {
    ...shared(models),
    x: "predicted",
    y: "actual",
    count: "postings",
    xFormat: "percent",
    format: "percent",
    xLabel: "Chance given",
    yLabel: "Share really above the median",
    diagonal: true,
    title: "Calibration",
    finding: `Its chances are ${format(gap * 100, "decimal")} points from what happened, on average.`,
    note: "Postings are grouped by tenths of the chance given. Honest chances lie on the dashed line."
  });
}
