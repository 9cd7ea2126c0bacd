import {bisector, median, range, sum} from "d3-array";
import {counted} from "../../../core/format.js";
import type {Classification} from "../../../core/models.js";
import {fitConfidence, fitLogistic, logistic} from "../linear/logistic.js";
import type {Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";
import type {CrossValidation, PayData} from "./cross-validate.js";
import {chanceScores, rocCurve} from "./scores.js";

export const minPositives = 10;
const rocPoints = 100;

/** The median, and a 1 for each quote that is strictly over it. */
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
    const confidence = fitConfidence(logits, labels, train);
    for (const row of test) chances[row] = logistic(confidence * logits[row]!);
  }
  const postings = labels.length;
  const called = sum(chances, (chance) => +(chance > 0.5));
  const found = sum(chances, (chance, row) => +(chance > 0.5) * labels[row]!);
  const confusion = {
    true_positive: found,
    false_positive: called - found,
    false_negative: positives - found,
    true_negative: postings - positives - called + found
  };
  return {
    postings,
    positives,
    threshold,
    accuracy: (found + confusion.true_negative) / postings,
    precision: called > 0 ? found / called : null,
    recall: found / positives,
    f1: (2 * found) / (called + positives),
    ...chanceScores(labels, chances),
    baseline: {accuracy: 1 - positives / postings, auc: 0.5},
    confusion,
    roc: thinned(rocCurve(labels, chances))
  };
}

/** Points evenly spaced along the curve, with both ends. */
function thinned(roc: Classification["roc"]): Classification["roc"] {
  const along = bisector((point: (typeof roc)[number]) => (point.false_positive_rate + point.true_positive_rate) / 2);
  return [...new Set(range(rocPoints + 1).map((step) => roc[along.left(roc, step / rocPoints)]!))];
}
