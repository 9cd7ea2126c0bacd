import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import type {EstimatorField} from "../../../core/estimator-model.js";
import {byColumns, descendWeighted, type Columns} from "../linear/descend.js";
import {buildDesign, predict, type Design} from "../linear/design.js";
import type {Inputs} from "./inputs.js";

/** Postings that agree on a variant's fields are one row of `design`. Its groups are `terms`, the intercept first. */
export interface Cells {
  terms: EstimatorField[][];
  design: Design;
  columns: Columns;
  cellOf: Int32Array;
}

const pairs: EstimatorField[][] = [
  ["role", "place"],
  ["role", "experience"],
  ["role", "education"],
  ["place", "experience"]
];
/** For the intercept, a field and a pair: each weight is pulled to zero as if by so many postings. */
const penalties = [0, 2, 20];
/** Pairs that get a weight, the commonest first. This bounds the model's size. */
const maxPairs = 200;
const minPairQuotes = 10;
const rounds = 6;
const sweepsPerRound = 2;

export function cellsFor({options, cells: finest, cellOf: finestOf}: Inputs, fields: EstimatorField[]): Cells {
  const chosen = pairs.filter((pair) => pair.every((field) => fields.includes(field)));
  const terms = [[], ...fields.map((field) => [field]), ...chosen];
  const numbers = new Map<number, number>();
  const cells: Picks[] = [];
  const mergedInto = finest.map(({picks}) => {
    const key = cellKey(options, fields, picks);
    if (!numbers.has(key)) numbers.set(key, cells.push(picks) - 1);
    return numbers.get(key)!;
  });
  const groups = terms.map((term) => {
    if (term.length < 2) return (picks: Picks) => [cellKey(options, term, picks)];
    const counts = new Map<number, number>();
    for (const {picks, quoted} of finest) {
      const key = cellKey(options, term, picks);
      counts.set(key, (counts.get(key) ?? 0) + quoted);
    }
    const common = [...counts].filter(([, quoted]) => quoted >= minPairQuotes).sort((a, b) => b[1] - a[1]);
    const kept = new Map(common.slice(0, maxPairs));
    return (picks: Picks) => [cellKey(options, term, picks)].filter((key) => kept.has(key));
  });
  const design = buildDesign(cells, groups);
  return {terms, design, columns: byColumns(design), cellOf: finestOf.map((cell) => mergedInto[cell]!)};
}

/**
 * Penalised median regression by reweighted least squares, so that an estimate follows the medians that the other
 * pages show. Returns the weights, and the prediction for each cell.
 */
export function fitFields(
  {terms, design, columns, cellOf}: Cells,
  logPay: Float64Array,
  rows: Int32Array
): {weights: Float64Array; byCell: Float64Array} {
  const termPenalties = Float64Array.from(terms, ({length}) => penalties[length]!);
  const weights = new Float64Array(design.groupOf.length);
  const byCell = new Float64Array(design.starts.length - 1);
  const cellWeights = new Float64Array(byCell.length);
  const errors = new Float64Array(byCell.length);
  for (let round = 0; round < rounds; round++) {
    cellWeights.fill(0);
    errors.fill(0);
    for (let at = 0; at < rows.length; at++) {
      const cell = cellOf[rows[at]!]!;
      const error = logPay[rows[at]!]! - byCell[cell]!;
      const weight = round === 0 ? 1 : medianWeight(error);
      cellWeights[cell]! += weight;
      errors[cell]! += weight * error;
    }
    for (let cell = 0; cell < errors.length; cell++) errors[cell]! /= cellWeights[cell] || 1;
    for (let sweep = 0; sweep < sweepsPerRound; sweep++) {
      descendWeighted(columns, termPenalties, weights, errors, cellWeights);
    }
    for (let cell = 0; cell < byCell.length; cell++) byCell[cell] = predict(design, weights, cell);
  }
  return {weights, byCell};
}

/** A posting 30% off counts once and nearer ones for more, up to a limit that keeps the steps stable. */
function medianWeight(error: number): number {
  return 0.3 / Math.max(Math.abs(error), 0.05);
}
