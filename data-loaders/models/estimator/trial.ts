import {sum} from "d3-array";
import {estimatorInputs, type DetailTerm, type EstimatorInput} from "../../../core/estimator-model.js";
import {valuesAt, type Fold} from "../folds.js";
import type {Details} from "./details.js";
import {fitDetails} from "./fit-details.js";
import type {Inputs} from "./inputs.js";

/** Postings that are predicted by models that did not see them, numbered in the order of the folds' `test` rows. */
export interface Trial {
  folds: Fold[];
  rows: Int32Array;
  logPay: Float64Array;
  /** Each fold is judged by a calibration that the others set. */
  foldOf: Int32Array;
  role: Int32Array;
  /** What each posting states that its fold's model knows, as `bitsOf` gives it. */
  stated: Int32Array;
  /** What each term of the details adds to each posting. */
  terms: (DetailTerm & {added: Float64Array})[];
}

/** About as many postings as a trial needs, which settles coverage to within a point. */
export const enoughHeldOut = 9000;

export function bitsOf(inputs: readonly EstimatorInput[]): number {
  return inputs.reduce((bits, input) => bits | (1 << estimatorInputs.indexOf(input)), 0);
}

/** Scores the same share of each fold. Rows are in random order, so the first of them are a fair sample. */
export function runTrial(inputs: Inputs, details: Details, wholeFolds: Fold[]): Trial {
  const share = Math.min(1, enoughHeldOut / sum(wholeFolds, ({test}) => test.length));
  const folds = wholeFolds.map(({train, test}) => ({train, test: test.subarray(0, Math.ceil(share * test.length))}));
  const rows = Int32Array.from(folds.flatMap(({test}) => [...test]));
  const terms = new Map<string, Trial["terms"][number]>();
  const addedBy = (term: DetailTerm): Float64Array => {
    const name = JSON.stringify(term);
    if (!terms.has(name)) terms.set(name, {...term, added: new Float64Array(rows.length)});
    return terms.get(name)!.added;
  };
  const stated = new Int32Array(rows.length);
  let first = 0;
  for (const {train, test} of folds) {
    const {intercept, parts} = fitDetails(details, inputs.logPay, train);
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
    logPay: valuesAt(inputs.logPay, rows),
    foldOf: Int32Array.from(folds.flatMap(({test}, fold) => Array.from(test, () => fold))),
    role: rows.map((row) => inputs.cells[inputs.cellOf[row]!]!.picks.role),
    stated,
    terms: [...terms.values()]
  };
}

/** An employer counts as known only if its quotes in `train` alone would put it on the list. */
function statedBy({features, lists}: Details, train: Int32Array, test: Int32Array): Int32Array {
  const quotes = new Int32Array(lists.employers.length);
  for (const row of train) for (const employer of features[row]!.employer) quotes[employer]!++;
  const fewest = lists.employer_quotes.at(-1)!;
  return test.map((row) => {
    const posting = features[row]!;
    const states = (input: EstimatorInput): boolean =>
      input === "employer"
        ? posting.employer.some((employer) => quotes[employer]! >= fewest)
        : posting[input === "title" ? "word" : input].length > 0;
    return bitsOf(estimatorInputs.filter(states));
  });
}
