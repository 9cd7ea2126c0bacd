import {pairs, range, sum} from "d3-array";
import type {ChanceScores, Classification, PayScores} from "../../../core/models.js";

/** Compares log pay with its prediction on `rows`. R² is 0 where their pay does not vary. */
export function payScores(actual: Float64Array, predicted: Float64Array, rows: Int32Array): PayScores {
  const logs = {sum: 0, squares: 0, error: 0};
  const amounts = {sum: 0, squares: 0, error: 0};
  const origin = actual[rows[0]!]!;
  const originPay = Math.exp(origin);
  let absolute = 0;
  for (const row of rows) {
    const pay = Math.exp(actual[row]!);
    const error = pay - Math.exp(predicted[row]!);
    logs.sum += actual[row]! - origin;
    logs.squares += (actual[row]! - origin) ** 2;
    logs.error += (actual[row]! - predicted[row]!) ** 2;
    amounts.sum += pay - originPay;
    amounts.squares += (pay - originPay) ** 2;
    amounts.error += error ** 2;
    absolute += Math.abs(error);
  }
  const postings = rows.length;
  const rSquared = ({sum, squares, error}: typeof logs): number =>
    squares > 0 ? 1 - error / (squares - sum ** 2 / postings) : 0;
  return {
    postings,
    r2_log: rSquared(logs),
    r2: rSquared(amounts),
    mae: Math.round(absolute / postings),
    rmse: Math.round(Math.sqrt(amounts.error / postings))
  };
}

/** One point for each distinct probability, highest first. Both classes must occur. */
export function rocCurve(labels: Uint8Array, chances: Float64Array): Classification["roc"] {
  const order = range(labels.length).sort((a, b) => chances[b]! - chances[a]!);
  const positives = sum(labels);
  const points = [{false_positive_rate: 0, true_positive_rate: 0}];
  let truePositives = 0;
  order.forEach((row, rank) => {
    truePositives += labels[row]!;
    if (chances[row] === chances[order[rank + 1] ?? -1]) return;
    points.push({
      false_positive_rate: (rank + 1 - truePositives) / (labels.length - positives),
      true_positive_rate: truePositives / positives
    });
  });
  return points;
}

export function chanceScores(labels: Uint8Array, chances: Float64Array): ChanceScores {
  const trapezoids = pairs(
    rocCurve(labels, chances),
    (from, to) =>
      ((to.false_positive_rate - from.false_positive_rate) * (to.true_positive_rate + from.true_positive_rate)) / 2
  );
  const bins = range(10).map(() => ({chances: 0, positives: 0, postings: 0}));
  let squaredError = 0;
  chances.forEach((chance, row) => {
    const bin = bins[Math.min(Math.floor(chance * bins.length), bins.length - 1)]!;
    bin.chances += chance;
    bin.positives += labels[row]!;
    bin.postings++;
    squaredError += (chance - labels[row]!) ** 2;
  });
  const calibration = bins
    .filter(({postings}) => postings > 0)
    .map(({chances, positives, postings}) => ({predicted: chances / postings, actual: positives / postings, postings}));
  return {auc: sum(trapezoids), brier: squaredError / labels.length, calibration};
}
