import {bisector, median, range, sum} from "d3-array";
import {counted} from "../../../core/format.js";
import type {Classification} from "../../../core/models.js";
import {fitLogitScale, fitLogistic, logistic} from "../linear/logistic.js";
import type {Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";
import type {CrossValidation, PayData} from "./cross-validate.js";
import {chanceScores, rocCurve} from "./scores.js";

export const minPositives = 10;
const rocPoints = 100;

/** The median pay, and a label of 1 for each quote strictly above it. */
export function aboveMedian(quotes: Quote[]): {threshold: number; labels: Uint8Array; positives: number} {
  const threshold = median(quotes, ({pay}) => pay)!;
  const labels = Uint8Array.from(quotes, ({pay}) => +(pay > threshold));
  return {threshold, labels, positives: sum(labels)};
}

export function classification({quotes, design}: PayData, {folds}: CrossValidation): Classification | Unavailable {
  const {threshold, labels, positives} = aboveMedian(quotes);
  if (positives < minPositives) {
    return new Unavailable(
      `Pay is over the median in ${counted(positives, "posting")}; the classifier needs ${minPositives}.`
    );
  }
  const logits = new Float64Array(labels.length);
  for (const {train, test, fit} of folds) {
    const logitOf = fitLogistic(design, labels, train, fit, Math.log(threshold));
    for (const row of test) logits[row] = logitOf(row);
  }
  const chances = new Float64Array(labels.length);
  for (const {train, test} of folds) {
    const logitScale = fitLogitScale(logits, labels, train);
    for (const row of test) chances[row] = logistic(logitScale * logits[row]!);
  }
  const postings = labels.length;
  const predictedPositives = sum(chances, (chance) => +(chance > 0.5));
  const truePositives = sum(chances, (chance, row) => +(chance > 0.5) * labels[row]!);
  const confusion = {
    true_positive: truePositives,
    false_positive: predictedPositives - truePositives,
    false_negative: positives - truePositives,
    true_negative: postings - positives - predictedPositives + truePositives
  };
  return {
    postings,
    positives,
    threshold,
    accuracy: (truePositives + confusion.true_negative) / postings,
    precision: predictedPositives > 0 ? truePositives / predictedPositives : null,
    recall: truePositives / positives,
    f1: (2 * truePositives) / (predictedPositives + positives),
    ...chanceScores(labels, chances),
    baseline: {accuracy: 1 - positives / postings, auc: 0.5},
    confusion,
    roc: downsample(rocCurve(labels, chances))
  };
}

/** Downsamples the curve to evenly spaced points, keeping both ends. */
function downsample(roc: Classification["roc"]): Classification["roc"] {
  const along = bisector((point: (typeof roc)[number]) => (point.false_positive_rate + point.true_positive_rate) / 2);
  return [...new Set(range(rocPoints + 1).map((step) => roc[along.left(roc, step / rocPoints)]!))];
}
