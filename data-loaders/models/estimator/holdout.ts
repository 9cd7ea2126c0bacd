import {sum} from "d3-array";
import {estimatorInputs, type DetailTerm, type EstimatorInput} from "../../../core/estimator-model.js";
import {valuesAt, type Fold} from "../folds.js";
import type {EncodedDetails} from "./encode-details.js";
import {fitDetails} from "./fit-details.js";
import type {EncodedFields} from "./encode-fields.js";

/** Out-of-fold predictions. Every array is in the order of the folds' `test` rows, concatenated. */
export interface Holdout {
  folds: Fold[];
  rows: Int32Array;
  logPay: Float64Array;
  foldOf: Int32Array;
  role: Int32Array;
  abroad: Int32Array;
  /** An `inputMask` of the inputs that each posting states and its fold's model knows. */
  stated: Int32Array;
  /** Each title or employer term's contribution to each posting's prediction. */
  terms: (DetailTerm & {added: Float64Array})[];
}

/** Enough postings to measure interval coverage to within one percentage point. */
export const targetHoldoutSize = 9000;

export function inputMask(given: readonly EstimatorInput[]): number {
  return given.reduce((bits, input) => bits | (1 << estimatorInputs.indexOf(input)), 0);
}

/** Predicts an equal share of each fold. Rows are already shuffled, so a fold's first rows are a random sample. */
export function predictHoldout(encoded: EncodedFields, details: EncodedDetails, wholeFolds: Fold[]): Holdout {
  const share = Math.min(1, targetHoldoutSize / sum(wholeFolds, ({test}) => test.length));
  const folds = wholeFolds.map(({train, test}) => ({train, test: test.subarray(0, Math.ceil(share * test.length))}));
  const rows = Int32Array.from(folds.flatMap(({test}) => [...test]));
  const terms = new Map<string, Holdout["terms"][number]>();
  const addedBy = (term: DetailTerm): Float64Array => {
    const name = JSON.stringify(term);
    if (!terms.has(name)) terms.set(name, {...term, added: new Float64Array(rows.length)});
    return terms.get(name)!.added;
  };
  const stated = new Int32Array(rows.length);
  let first = 0;
  for (const {train, test} of folds) {
    const {intercept, parts} = fitDetails(details, encoded.logPay, train);
    addedBy({features: []}).fill(intercept, first, first + test.length);
    for (const {terms: own, design, weights} of parts) {
      const {starts, columns, groupOf} = design;
      const added = own.map(addedBy);
      test.forEach((row, at) => {
        for (let entry = starts[row]!; entry < starts[row + 1]!; entry++)
          added[groupOf[columns[entry]!]!]![first + at]! += weights[columns[entry]!]!;
      });
    }
    stated.set(statedBy(details, train, test), first);
    first += test.length;
  }
  return {
    folds,
    rows,
    logPay: valuesAt(encoded.logPay, rows),
    foldOf: Int32Array.from(folds.flatMap(({test}, fold) => Array.from(test, () => fold))),
    role: rows.map((row) => encoded.cells[encoded.cellOf[row]!]!.picks.role),
    abroad: rows.map((row) => encoded.abroad[row]!),
    stated,
    terms: [...terms.values()]
  };
}

/** An employer counts as stated only if its quotes in `train` alone would put it among the listed employers. */
function statedBy({features, lists}: EncodedDetails, train: Int32Array, test: Int32Array): Int32Array {
  const quotes = new Int32Array(lists.employers.length);
  for (const row of train) for (const employer of features[row]!.employer) quotes[employer]!++;
  const fewest = lists.employer_quotes.at(-1)!;
  return test.map((row) => {
    const posting = features[row]!;
    const states = (input: EstimatorInput): boolean =>
      input === "employer"
        ? posting.employer.some((employer) => quotes[employer]! >= fewest)
        : posting[input === "title" ? "word" : input].length > 0;
    return inputMask(estimatorInputs.filter(states));
  });
}
