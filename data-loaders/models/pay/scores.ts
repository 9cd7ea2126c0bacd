import {range} from "d3-array";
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
    const miss = pay - Math.exp(predicted[row]!);
    logs.sum += actual[row]! - origin;
    logs.squares += (actual[row]! - origin) ** 2;
    logs.error += (actual[row]! - predicted[row]!) ** 2;
    amounts.sum += pay - originPay;
    amounts.squares += (pay - originPay) ** 2;
    amounts.error += miss ** 2;
    absolute += Math.abs(miss);
  }
  const postings = rows.length;
  const explained = ({sum, squares, error}: typeof logs): number =>
    squares > 0 ? 1 - error / (squares - sum ** 2 / postings) : 0;
  return {
    postings,
    r2_log: explained(logs),
    r2: explained(amounts),
    mae: Math.round(absolute / postings),
    rmse: Math.round(Math.sqrt(amounts.error / postings))
  };
}

/** A point for each distinct chance, from the highest down. Both classes must occur. */
export function rocCurve(labels: Uint8Array, chances: Float64Array): Classification["roc"] {
  const order = range(labels.length).sort((a, b) => chances[b]! - chances[a]!);
  const positives = labels.reduce((sum, label) => sum + label, 0);
  const points = [{false_positive_rate: 0, true_positive_rate: 0}];
  let found = 0;
  order.forEach((row, rank) => {
    found += labels[row]!;
    if (chances[row] === chances[order[rank + 1] ?? -1]) return;
    points.push({
      false_positive_rate: (rank + 1 - found) / (labels.length - positives),
      true_positive_rate: found / positives
    });
  });
  return points;
}

export function chanceScores(labels: Uint8Array, chances: Float64Array): ChanceScores {
  const roc = rocCurve(labels, chances);
  let auc = 0;
  for (let at = 1; at < roc.length; at++) {
    const [from, to] = [roc[at - 1]!, roc[at]!];
    auc +=
      ((to.false_positive_rate - from.false_positive_rate) * (to.true_positive_rate + from.true_positive_rate)) / 2;
  }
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
  return {auc, brier: squaredError / labels.length, calibration};
}
