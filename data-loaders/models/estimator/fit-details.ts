import {sum} from "d3-array";
import {estimatorFields, type DetailTerm, type EstimatorField} from "../../../core/estimator-model.js";
import {toSparseColumns, coordinateSweep, type SparseColumns} from "../linear/coordinate-descent.js";
import type {DesignMatrix} from "../linear/design.js";
import {fitRidge} from "../linear/ridge.js";
import {implyingTerms, mainTerms, type EncodedDetails} from "./encode-details.js";

/** Coefficients for a design matrix that has one feature group for each of `terms`. */
export interface FittedTerms {
  terms: DetailTerm[];
  design: DesignMatrix;
  weights: Float64Array;
}

export interface DetailFit {
  intercept: number;
  parts: FittedTerms[];
}

/** Limits on the number of non-zero coefficients, which keep models.json small. */
const maxMainWeights = 6000;
const maxImplyingWeights = {role: 800, place: 300, metro: 100, experience: 200, education: 200};
/** Ridge penalties for `implyingTerms`, small because the target has little noise. A place implies only a metro. */
const implyingPenalties = (field: EstimatorField): Float64Array =>
  Float64Array.of(field === "metro" ? 1 : 1e12, 1, 3, 2);
const implyingSweeps = 5;
const refitSweeps = 2;

/**
 * Fits a ridge regression of log pay on all features. Then regresses each field's contribution on the title and
 * employer, to impute it when a reader leaves that field blank.
 */
export function fitDetails({main, implying}: EncodedDetails, logPay: Float64Array, rows: Int32Array): DetailFit {
  const {intercept, weights, columns, penalties} = fitRidge(main, logPay, rows);
  prune(weights, columns, maxMainWeights);
  const centred = logPay.map((value) => value - intercept);
  refit(columns, penalties, weights, centred);
  const implyingColumns = toSparseColumns(implying, rows);
  const implied = estimatorFields.flatMap((field) => {
    const residuals = fieldContribution(field, columns, weights, logPay.length);
    if (!residuals) return [];
    const average = sum(residuals) / rows.length;
    for (let row = 0; row < residuals.length; row++) residuals[row]! -= average;
    const impliedWeights = new Float64Array(implying.groupOf.length);
    for (let sweep = 0; sweep < implyingSweeps; sweep++)
      coordinateSweep(implyingColumns, implyingPenalties(field), impliedWeights, residuals);
    prune(impliedWeights, implyingColumns, maxImplyingWeights[field]);
    return [
      {terms: implyingTerms.map((term) => ({...term, implies: field})), design: implying, weights: impliedWeights}
    ];
  });
  return {intercept, parts: [{terms: mainTerms, design: main, weights}, ...implied]};
}

/** Each row's sum of the terms whose first field is `field`; null if all their coefficients are zero. */
function fieldContribution(
  field: EstimatorField,
  columns: SparseColumns,
  weights: Float64Array,
  size: number
): Float64Array | null {
  const {starts, rows, groupOf} = columns;
  const isOwn = mainTerms.map(({features}) => features.find((feature) => feature !== "employer") === field);
  let contribution: Float64Array | null = null;
  for (let column = 0; column < weights.length; column++) {
    if (!isOwn[groupOf[column]!] || weights[column] === 0) continue;
    contribution ??= new Float64Array(size);
    for (let at = starts[column]!; at < starts[column + 1]!; at++) contribution[rows[at]!]! += weights[column]!;
  }
  return contribution;
}

/** Refits the non-zero coefficients after pruning. `residuals` must start as the centred target. */
function refit(columns: SparseColumns, penalties: Float64Array, weights: Float64Array, residuals: Float64Array): void {
  const starts = new Int32Array(columns.starts.length);
  const rows = new Int32Array(columns.rows.length);
  let size = 0;
  weights.forEach((weight, column) => {
    for (let at = columns.starts[column]!; weight !== 0 && at < columns.starts[column + 1]!; at++)
      residuals[(rows[size++] = columns.rows[at]!)]! -= weight;
    starts[column + 1] = size;
  });
  for (let sweep = 0; sweep < refitSweeps; sweep++)
    coordinateSweep({...columns, starts, rows}, penalties, weights, residuals);
}

/** Zeroes all but the `limit` coefficients with the largest sum of squares over the rows. */
function prune(weights: Float64Array, {starts}: SparseColumns, limit: number): void {
  const explained = weights.map((weight, column) => weight * weight * (starts[column + 1]! - starts[column]!));
  const cut = explained.toSorted().at(-limit - 1) ?? 0;
  for (let column = 0; column < weights.length; column++) if (explained[column]! <= cut) weights[column] = 0;
}
