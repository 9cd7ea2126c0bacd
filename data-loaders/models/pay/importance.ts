import {deviation, mean, sum, variance} from "d3-array";
import type {Regression} from "../../../core/models.js";
import type {Posting} from "../quotes.js";
import type {CrossValidation, PayData} from "./cross-validate.js";
import {payFeatures, postingParts, type PostingPart} from "./features.js";

const rowsPerFold = 600;

/**
 * Permutation importance: the fall in held-out R² when one part of each posting, such as its location, is taken from
 * the next row of its fold (rows are already shuffled). Constant parts are left out.
 */
export function importance(
  {quotes, design, logPay}: PayData,
  {folds, predicted}: CrossValidation
): Pick<Regression, "importance" | "importance_postings"> {
  const scored = folds.map(({test, fit}) => ({rows: test.subarray(0, rowsPerFold), weights: fit.weights}));
  const postings = sum(scored, ({rows}) => rows.length);
  const targetVariance = variance(logPay)!;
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
    const standardError = deviation(added)! / Math.sqrt(postings) / targetVariance;
    return [{group: part, r2_drop: mean(added)! / targetVariance, standard_error: standardError}];
  });
  const total = sum(drops, ({r2_drop}) => Math.max(r2_drop, 0));
  return {
    importance: drops
      .map((drop) => ({...drop, share: drop.r2_drop > 0 ? drop.r2_drop / total : 0}))
      .sort((a, b) => b.r2_drop - a.r2_drop),
    importance_postings: postings
  };
}
