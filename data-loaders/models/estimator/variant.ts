import {spreadUnit, toSparse, weightUnit} from "../../../core/estimator-weights.js";
import type {EstimatorField, EstimatorVariant, HeldOutErrors, SparseList} from "../../../core/models.js";
import {valuesAt, type Fold} from "../folds.js";
import {descend, type Columns} from "../linear/descend.js";
import {predict, type Design} from "../linear/design.js";
import {calibrate, calibrateSkills, type Calibration, type Verdicts} from "./calibrate.js";
import {cellsFor, fitFields, type Cells} from "./fit-fields.js";
import {namesSkills, type Inputs} from "./inputs.js";

/** Rows to learn from, with the skills that they name. */
export interface Lesson {
  train: Int32Array;
  skills: Record<keyof Inputs["namedSkills"], Columns>;
}

/** What all variants share. Held-out postings are numbered in the order of the folds' `test` rows. */
export interface Plan {
  folds: (Fold & Lesson)[];
  everything: Lesson;
  heldOutRows: Int32Array;
  logMedian: number;
}

export interface TrainedVariant {
  variant: EstimatorVariant;
  withoutSkills: Verdicts;
  withSkills: Verdicts;
}

/** For a skill, and for a pair of role and skill. */
const skillPenalties = Float64Array.of(40, 80);
const skillSweeps = 4;

/** The model for a reader who fills in exactly `fields`, and perhaps skills. */
export function trainVariant(inputs: Inputs, fields: EstimatorField[], plan: Plan): TrainedVariant {
  const {options} = inputs;
  const byRole = fields.includes("role");
  const kind = byRole ? "withRole" : "alone";
  const namedSkills = inputs.namedSkills[kind];
  const {everything, heldOutRows, logMedian} = plan;
  const cells = cellsFor(inputs, fields);
  const plain = new Float64Array(heldOutRows.length);
  const effects = new Float64Array(heldOutRows.length);
  let next = 0;
  for (const fold of plan.folds) {
    const {byCell, skillWeights} = fit(inputs, cells, fold.train, fold.skills[kind]);
    for (const row of fold.test) {
      plain[next] = byCell[cells.cellOf[row]!]!;
      effects[next++] = predict(namedSkills, skillWeights, row);
    }
  }
  const heldOut = {
    logPay: valuesAt(inputs.logPay, heldOutRows),
    logMedian,
    groupOf: heldOutRows.map((row) => (byRole ? inputs.cells[inputs.cellOf[row]!]!.picks.role : 0)),
    groups: options.role.length + 1
  };
  const cellStates = inputs.cells.map(({picks}) => fields.every((field) => picks[field] < options[field].length));
  const stating = heldOutRows.map((_, at) => at).filter((at) => cellStates[inputs.cellOf[heldOutRows[at]!]!]);
  const withoutSkills = calibrate(heldOut, plain, stating);
  const naming = stating.filter((at) => namesSkills(inputs, heldOutRows[at]!));
  const {trust, ...withSkills} = calibrateSkills(heldOut, plain, effects, naming, withoutSkills);

  const {weights, skillWeights: untrusted} = fit(inputs, cells, everything.train, everything.skills[kind]);
  const skillWeights = untrusted.map((weight) => weight * trust);
  const roles = byRole ? options.role.length : 0;
  const variant = {
    fields,
    intercept: stored(weights[0]!),
    terms: cells.terms.slice(1).map((term, at) => ({
      fields: term,
      weights: storedWeights(cells.design, at + 1, weights)
    })),
    skills: options.skills.map((_, skill) => stored(skillWeights[namedSkills.columnOf[0]!.get(skill) ?? -1] ?? 0)),
    skills_in_role: storedWeights(namedSkills, 1, skillWeights),
    errors: storedErrors(withoutSkills, roles),
    errors_with_skills: storedErrors(withSkills, roles)
  };
  return {variant, withoutSkills, withSkills};
}

/** Skills explain what the fields leave over: how a posting that names one differs from the usual such posting. */
function fit(
  {logPay}: Inputs,
  cells: Cells,
  train: Int32Array,
  skills: Columns
): Record<"weights" | "byCell" | "skillWeights", Float64Array> {
  const {weights, byCell} = fitFields(cells, logPay, train);
  const errors = new Float64Array(logPay.length);
  let total = 0;
  for (let at = 0; at < train.length; at++) {
    const row = train[at]!;
    total += errors[row] = logPay[row]! - byCell[cells.cellOf[row]!]!;
  }
  for (let row = 0; row < errors.length; row++) errors[row]! -= total / train.length;
  const skillWeights = new Float64Array(skills.groupOf.length);
  for (let sweep = 0; sweep < skillSweeps; sweep++) descend(skills, skillPenalties, skillWeights, errors);
  return {weights, byCell, skillWeights};
}

function stored(logPay: number): number {
  return Math.round(logPay * weightUnit);
}

function storedWeights({columnOf}: Design, group: number, weights: Float64Array): SparseList {
  return toSparse([...(columnOf[group] ?? [])].map(([key, column]) => [+key, stored(weights[column]!)]));
}

function storedErrors({quantiles, spread}: Calibration, roles: number): HeldOutErrors {
  return {
    quantiles: quantiles.map(stored),
    spread: Array.from(spread.subarray(0, roles), (ratio) => Math.max(1, Math.round(ratio * spreadUnit)))
  };
}
