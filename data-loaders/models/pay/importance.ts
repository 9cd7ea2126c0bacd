import {sum, variance} from "d3-array";
import type {Regression} from "../../../core/models.js";
import type {FeatureKey} from "../linear/design.js";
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
  const drops = (Object.keys(postingParts) as PostingPart[]).flatMap((part) => {
    const groups = [...payFeatures.keys()].filter((group) => payFeatures[group]!.uses.includes(part));
    const effect = (posting: Posting, weights: Float64Array): number =>
      sum(groups, (group) => {
        const weightOf = (key: FeatureKey): number | undefined => weights[design.columnOf[group]!.get(key) ?? -1];
        return sum(payFeatures[group]!.values(posting), weightOf);
      });
    let added = 0;
    for (const {rows, weights} of scored) {
      rows.forEach((row, at) => {
        const [own, other] = [quotes[row]!, quotes[rows[(at + 1) % rows.length]!]!];
        const swapped = {...own, ...Object.fromEntries(postingParts[part].map((field) => [field, other[field]]))};
        const error = logPay[row]! - predicted[row]!;
        added += (error + (effect(own, weights) - effect(swapped, weights))) ** 2 - error ** 2;
      });
    }
    return added === 0 ? [] : [{group: part, r2_drop: added / postings / variance(logPay)!}];
  });
  const total = sum(drops, ({r2_drop}) => Math.max(r2_drop, 0));
  return {
    importance: drops
      .map((drop) => ({...drop, share: drop.r2_drop > 0 ? drop.r2_drop / total : 0}))
      .sort((a, b) => b.r2_drop - a.r2_drop),
    importance_postings: postings
  };
}
