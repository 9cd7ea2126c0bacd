import type {EncodedChoice} from "./estimator-choice.js";
import {detailOf, detailsIn, termApplies, termKeys} from "./estimator-details.js";
import {estimatorFields, type Estimator, type EstimatorInput, type HeldOutErrors} from "./estimator-model.js";
import {
  cellKey,
  errorQuantile,
  fromSparse,
  roleSkillKey,
  probabilityAbove,
  ratioUnit,
  weightUnit
} from "./estimator-weights.js";

export interface Forecast {
  /** The predicted median. `low` to `high` is the prediction interval at `Estimator.level`. */
  pay: number;
  low: number;
  high: number;
  /** From 1% to 99%. */
  chanceAboveMedian: number;
}

/** Chosen skills can reduce the interval's variance to no less than this share. */
const minVarianceShare = 0.5;

/**
 * Returns a function from skills to a forecast, using the variant that was trained on exactly these `inputs`. With a
 * `threshold`, the forecast's chance is of pay above that, in place of the median.
 */
export function forecaster(
  model: Estimator,
  {picks, features}: EncodedChoice,
  inputs: EstimatorInput[]
): (skills: number[], threshold?: number) => Forecast {
  const fields = estimatorFields.filter((field) => inputs.includes(field));
  const variant = model.variants.find((each) => each.fields.join() === fields.join())!;
  const fromFields = variant.terms.reduce(
    (sum, term) => sum + (fromSparse(term.weights).get(cellKey(model.options, term.fields, picks)) ?? 0),
    variant.intercept
  );
  const shifts = {title: -fromFields, employer: 0};
  for (const term of model.details?.terms.filter((each) => termApplies(each, inputs)) ?? []) {
    for (const key of termKeys(term, features)) shifts[detailOf(term)] += fromSparse(term.weights).get(key) ?? 0;
  }
  const blend = variant.blends?.find(({details}) => details.join() === detailsIn(inputs).join());
  const withoutSkills =
    blend?.details.reduce(
      (sum, detail, at) => sum + (blend.trust[at]! / ratioUnit) * shifts[detail],
      fromFields + blend.offset
    ) ?? fromFields;

  const inRole = fromSparse(variant.skills_in_role);
  const weightOf = (skill: number): number =>
    variant.skills[skill]! + (inRole.get(roleSkillKey(model.options, picks.role, skill)) ?? 0);
  const spreadOf = ({spread}: HeldOutErrors): number => (spread[picks.role] ?? ratioUnit) / ratioUnit;
  return (skills, threshold = model.median) => {
    const scale = Math.min(1, model.max_skills / skills.length);
    const centre = withoutSkills + scale * skills.reduce((sum, skill) => sum + weightOf(skill), 0);
    const errors = blend?.errors ?? (skills.length > 0 ? variant.errors_with_skills : variant.errors);
    const {expectedEffect, explainedVariance} = skillCorrection(model, picks.role, variant.skills, skills);
    const rangeCentre = centre - scale * expectedEffect;
    const deviation =
      (spreadOf(errors) * (errorQuantile(errors.quantiles, 0.84) - errorQuantile(errors.quantiles, 0.16))) / 2;
    const spread =
      spreadOf(errors) * Math.sqrt(Math.max(1 - explainedVariance / deviation ** 2 || 1, minVarianceShare));
    const payAt = (logPay: number): number => Math.round(Math.exp(logPay / weightUnit));
    const endAt = (level: number): number => payAt(rangeCentre + spread * errorQuantile(errors.quantiles, level));
    // Use the same median residual with and without skills, so that a skill changes pay only by its own weight.
    const plain = (blend ?? variant).errors;
    const pay = payAt(centre + spreadOf(plain) * errorQuantile(plain.quantiles, 0.5));
    const medianError = (Math.log(threshold) * weightUnit - rangeCentre) / spread;
    return {
      pay,
      low: Math.min(pay, endAt((1 - model.level) / 2)),
      high: Math.max(pay, endAt((1 + model.level) / 2)),
      chanceAboveMedian: probabilityAbove(errors.quantiles, medianError)
    };
  };
}

/** How many of the role's postings, or of all, ask for each skill. */
export function skillDemand(model: Estimator, role: number): {asked: number[]; postings: number} {
  const asked = model.role_skills[role];
  return asked
    ? {asked, postings: model.options.role[role]!.quoted}
    : {asked: model.options.skills.map(({quoted}) => quoted), postings: model.quoted};
}

/**
 * The interval was calibrated without skills, so it already reflects a role's usual ones. Returns their expected
 * effect, which must not be counted twice, and the variance that the chosen skills explain. Models from the first
 * release need no such correction.
 */
function skillCorrection(
  model: Estimator,
  role: number,
  weights: number[],
  chosen: number[]
): {expectedEffect: number; explainedVariance: number} {
  const usual = {expectedEffect: 0, explainedVariance: 0};
  if (!model.unclear_skills || chosen.length === 0) return usual;
  const {asked, postings} = skillDemand(model, role);
  const unclear = new Set(model.unclear_skills);
  weights.forEach((weight, skill) => {
    const [share, isChosen, isClear] = [asked[skill]! / postings, chosen.includes(skill), !unclear.has(skill)];
    if (isChosen || isClear) usual.expectedEffect += share * weight;
    if (isChosen && isClear) usual.explainedVariance += share * (1 - share) * weight ** 2;
  });
  return usual;
}
