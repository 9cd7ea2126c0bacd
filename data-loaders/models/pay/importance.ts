import {deviation, mean, sum, variance} from "d3-array";
import type {Regression} from "../../../core/models.js";
import type {Posting} from "../quotes.js";
import type {CrossValidation, PayData} from "./cross-validate.js";
import {payFeatures, postingParts, type PostingPart} from "./features.js";

const rowsPerFold = 600;

/**
 * Permutation importance: each held-out posting takes one part, such as its location, from another posting of its
 * fold, and is predicted again. Rows are in random order, so the next row serves. Parts that never vary are left out.
 */
export function importance(
  {quotes, design, logPay}: PayData,
  {folds, predicted}: CrossValidation
): Pick<Regression, "importance" | "importance_postings"> {
  const scored = folds.map(({test, fit}) => ({rows: test.subarray(0, rowsPerFold), weights: fit.weights}));
  const postings = sum(scored, ({rows}) => rows.length);
  const variation = variance(logPay)!;
  const drops = (Object.keys(postingParts) as PostingPart[]).flatMap((part) => {
    const groups = [...payFeatures.keys()].filter((group) => payFeatures[group]!.uses.includes(part));
    const effect = (posting: Posting, weights: Float64Array): number => {
      let total = 0;
      for (const group of groups)
        for (const key of payFeatures[group]!.values(posting)) {
          const column = design.columnOf[group]!.get(key);
          if (column !== undefined) total += weights[column]!;
        }
      return total;
    };
    const added: number[] = [];
    for (const {rows, weights} of scored) {
      rows.forEach((row, at) => {
        const [own, other] = [quotes[row]!, quotes[rows[(at + 1) % rows.length]!]!];
        const swapped = {...own};
        for (const field of postingParts[part]) (swapped[field] as unknown) = other[field];
        const error = logPay[row]! - predicted[row]!;
        added.push((error + (effect(own, weights) - effect(swapped, weights))) ** 2 - error ** 2);
      });
    }
    if (added.every((change) => change === 0)) return [];
    return [
      {
        group: part,
        r2_drop: mean(added)! / variation,
        standard_error: deviation(added)! / Math.sqrt(postings) / variation
      }
    ];
  });
  const total = sum(drops, ({r2_drop}) => Math.max(r2_drop, 0));
  return {
    importance: drops
      .map((drop) => ({...drop, share: drop.r2_drop > 0 ? drop.r2_drop / total : 0}))
      .sort((a, b) => b.r2_drop - a.r2_drop),
    importance_postings: postings
  };
}
