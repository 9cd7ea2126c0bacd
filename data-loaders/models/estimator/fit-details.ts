import {estimatorFields, type DetailTerm, type EstimatorField} from "../../../core/estimator-model.js";
import {byColumns, descend, type Columns} from "../linear/descend.js";
import type {Design} from "../linear/design.js";
import {fitRidge} from "../linear/ridge.js";
import {implyingTerms, mainTerms, type Details} from "./details.js";

/** Weights for the columns of a design, whose groups are `terms`. */
export interface FittedTerms {
  terms: DetailTerm[];
  design: Design;
  weights: Float64Array;
}

export interface DetailFit {
  intercept: number;
  parts: FittedTerms[];
}

/** These bound the model's size: the weights of the main terms, and those that imply each field. */
const maxMainWeights = 8000;
const maxImplyingWeights = {role: 800, place: 300, experience: 200, education: 200};
/** For a word, an employer and a phrase. What they fit has little noise, so they are light. */
const implyingPenalties = Float64Array.of(1, 3, 2);
const implyingSweeps = 5;
const refitSweeps = 2;

/** A ridge regression on all that `rows` state; then, for each field, one that predicts its share from title and employer. */
export function fitDetails({main, implying}: Details, logPay: Float64Array, rows: Int32Array): DetailFit {
  const {intercept, weights, columns, penalties} = fitRidge(main, logPay, rows);
  keepStrongest(weights, columns, maxMainWeights);
  refit(
    columns,
    penalties,
    weights,
    logPay.map((value) => value - intercept)
  );
  const implyingColumns = byColumns(implying, rows);
  const implied = estimatorFields.flatMap((field) => {
    const errors = shareOf(field, columns, weights, logPay.length);
    if (!errors) return [];
    const average = errors.reduce((a, b) => a + b) / rows.length;
    for (let row = 0; row < errors.length; row++) errors[row]! -= average;
    const guesses = new Float64Array(implying.groupOf.length);
    for (let sweep = 0; sweep < implyingSweeps; sweep++) descend(implyingColumns, implyingPenalties, guesses, errors);
    keepStrongest(guesses, implyingColumns, maxImplyingWeights[field]);
    return [{terms: implyingTerms.map((term) => ({...term, implies: field})), design: implying, weights: guesses}];
  });
  return {intercept, parts: [{terms: mainTerms, design: main, weights}, ...implied]};
}

/** What the terms whose first field is `field` add to each row; null where no row states it. */
function shareOf(field: EstimatorField, columns: Columns, weights: Float64Array, size: number): Float64Array | null {
  const {starts, rows, groupOf} = columns;
  const isOwn = mainTerms.map(({features}) => features.find((feature) => feature !== "employer") === field);
  let share: Float64Array | null = null;
  for (let column = 0; column < weights.length; column++) {
    if (!isOwn[groupOf[column]!] || weights[column] === 0) continue;
    share ??= new Float64Array(size);
    for (let at = starts[column]!; at < starts[column + 1]!; at++) share[rows[at]!]! += weights[column]!;
  }
  return share;
}

/** Lets the weights that are not zero take over what the dropped ones explained. */
function refit(columns: Columns, penalties: Float64Array, weights: Float64Array, errors: Float64Array): void {
  const starts = new Int32Array(columns.starts.length);
  const rows = new Int32Array(columns.rows.length);
  let size = 0;
  weights.forEach((weight, column) => {
    for (let at = columns.starts[column]!; weight !== 0 && at < columns.starts[column + 1]!; at++)
      errors[(rows[size++] = columns.rows[at]!)]! -= weight;
    starts[column + 1] = size;
  });
  for (let sweep = 0; sweep < refitSweeps; sweep++) descend({...columns, starts, rows}, penalties, weights, errors);
}

/** Sets to zero all but the `limit` weights that explain most. */
function keepStrongest(weights: Float64Array, {starts}: Columns, limit: number): void {
  const explained = weights.map((weight, column) => weight * weight * (starts[column + 1]! - starts[column]!));
  const cut = explained.toSorted().at(-limit - 1) ?? 0;
  for (let column = 0; column < weights.length; column++) if (explained[column]! <= cut) weights[column] = 0;
}
