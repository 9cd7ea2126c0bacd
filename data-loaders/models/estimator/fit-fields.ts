import {cellKey, type Picks} from "../../../core/estimator-weights.js";
import type {EstimatorField, EstimatorOption} from "../../../core/estimator-model.js";
import {toSparseColumns, coordinateSweep, type SparseColumns} from "../linear/coordinate-descent.js";
import {buildDesign, predict, type DesignMatrix} from "../linear/design.js";
import type {EncodedFields} from "./encode-fields.js";

/**
 * A design matrix with one row for each cell (combination of field values) and one feature group for each term, then one
 * for the SOC groups of the cell's role.
 */
export interface CellDesign {
  terms: EstimatorField[][];
  design: DesignMatrix;
  columns: SparseColumns;
  cellOf: Int32Array;
}

const pairs: EstimatorField[][] = [
  ["role", "place"],
  ["role", "metro"],
  ["role", "experience"],
  ["role", "education"],
  ["place", "experience"]
];
/** Ridge penalties for the intercept, a main effect and an interaction. */
const penalties = [0, 2, 20];
/** Exceptions, by term. A metro differs little from its place, and what a level adds differs much between roles. */
const termExceptions: Partial<Record<string, number>> = {role: 3, metro: 12, "role,experience": 10};
const socPenalty = 4;
/** Only the commonest combinations get an interaction coefficient, which keeps models.json small. */
const maxPairs = 200;
const minPairQuotes = 10;
const rounds = 6;
const sweepsPerRound = 2;

/** A role's SOC major, minor and broad groups, from which it borrows where it has few quotes of its own. */
export function socGroups(role: EstimatorOption | undefined): string[] {
  return role?.within ? [2, 4, 6].map((length) => role.within!.slice(0, length)) : [];
}

export function cellDesign(
  {options, cells: finest, cellOf: finestOf}: EncodedFields,
  fields: EstimatorField[]
): CellDesign {
  const chosen = pairs.filter((pair) => pair.every((field) => fields.includes(field)));
  const terms = [[], ...fields.map((field) => [field]), ...chosen];
  const cellIndexes = new Map<number, number>();
  const cells: Picks[] = [];
  const mergedInto = finest.map(({picks}) => {
    const key = cellKey(options, fields, picks);
    if (!cellIndexes.has(key)) cellIndexes.set(key, cells.push(picks) - 1);
    return cellIndexes.get(key)!;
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
  const related = (picks: Picks): string[] => (fields.includes("role") ? socGroups(options.role[picks.role]) : []);
  const design = buildDesign(cells, [...groups, related]);
  return {terms, design, columns: toSparseColumns(design), cellOf: finestOf.map((cell) => mergedInto[cell]!)};
}

/**
 * Penalised median regression by iteratively reweighted least squares (IRLS), so that estimates agree with the medians
 * on other pages. With no place among the terms, it is fitted to the main country's quotes alone. Returns the
 * coefficients and each cell's prediction.
 */
export function fitFields(
  {terms, design, columns, cellOf}: CellDesign,
  {logPay, rowWeights, abroad}: EncodedFields,
  rows: Int32Array
): {weights: Float64Array; byCell: Float64Array} {
  const termPenalties = Float64Array.of(
    ...terms.map((term) => termExceptions[term.join()] ?? penalties[term.length]!),
    socPenalty
  );
  const hasPlace = terms.some((term) => term.includes("place"));
  const weights = new Float64Array(design.groupOf.length);
  const byCell = new Float64Array(design.starts.length - 1);
  const cellWeights = new Float64Array(byCell.length);
  const residuals = new Float64Array(byCell.length);
  for (let round = 0; round < rounds; round++) {
    cellWeights.fill(0);
    residuals.fill(0);
    for (let at = 0; at < rows.length; at++) {
      if (!hasPlace && abroad[rows[at]!]) continue;
      const cell = cellOf[rows[at]!]!;
      const residual = logPay[rows[at]!]! - byCell[cell]!;
      const weight = rowWeights[rows[at]!]! * (round === 0 ? 1 : irlsWeight(residual));
      cellWeights[cell]! += weight;
      residuals[cell]! += weight * residual;
    }
    for (let cell = 0; cell < residuals.length; cell++) residuals[cell]! /= cellWeights[cell] || 1;
    for (let sweep = 0; sweep < sweepsPerRound; sweep++) {
      coordinateSweep(columns, termPenalties, weights, residuals, cellWeights);
    }
    for (let cell = 0; cell < byCell.length; cell++) byCell[cell] = predict(design, weights, cell);
  }
  return {weights, byCell};
}

/** The IRLS weight for absolute loss: 1 at a residual of 0.3 in log pay, and capped near zero for stability. */
function irlsWeight(residual: number): number {
  return 0.3 / Math.max(Math.abs(residual), 0.05);
}
