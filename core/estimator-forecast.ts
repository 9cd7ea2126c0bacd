import type {Reading} from "./estimator-choice.js";
import {detailOf, detailsIn, termApplies, termKeys} from "./estimator-details.js";
import {estimatorFields, type Estimator, type EstimatorInput, type HeldOutErrors} from "./estimator-model.js";
import {cellKey, errorAt, fromSparse, roleSkillKey, shareAbove, spreadUnit, weightUnit} from "./estimator-weights.js";

export interface Forecast {
  /** The median pay of such postings; `low` to `high` holds `Estimator.level` of them. */
  pay: number;
  low: number;
  high: number;
  /** From 1% to 99%. */
  chanceAboveMedian: number;
}

/** Skills narrow a range by no more than this leaves of its variance. */
const minVarianceLeft = 0.5;

/** Forecasts from just `inputs` and any skills, by the variant that has averaged over the other fields. */
export function forecaster(
  model: Estimator,
  {picks, features}: Reading,
  inputs: EstimatorInput[]
): (skills: number[]) => Forecast {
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
      (sum, detail, at) => sum + (blend.trust[at]! / spreadUnit) * shifts[detail],
      fromFields + blend.offset
    ) ?? fromFields;

  const inRole = fromSparse(variant.skills_in_role);
  const weightOf = (skill: number): number =>
    variant.skills[skill]! + (inRole.get(roleSkillKey(model.options, picks.role, skill)) ?? 0);
  const spreadOf = ({spread}: HeldOutErrors): number => (spread[picks.role] ?? spreadUnit) / spreadUnit;
  return (skills) => {
    const scale = Math.min(1, model.max_skills / skills.length);
    const centre = withoutSkills + scale * skills.reduce((sum, skill) => sum + weightOf(skill), 0);
    const errors = blend?.errors ?? (skills.length > 0 ? variant.errors_with_skills : variant.errors);
    const {counted, explained} = usualSkills(model, picks.role, variant.skills, skills);
    const rangeCentre = centre - scale * counted;
    const deviation = (spreadOf(errors) * (errorAt(errors.quantiles, 0.84) - errorAt(errors.quantiles, 0.16))) / 2;
    const spread = spreadOf(errors) * Math.sqrt(Math.max(1 - explained / deviation ** 2 || 1, minVarianceLeft));
    const payAt = (logPay: number): number => Math.round(Math.exp(logPay / weightUnit));
    const endAt = (level: number): number => payAt(rangeCentre + spread * errorAt(errors.quantiles, level));
    // The same middle with and without skills, so that a skill adds its own weight and nothing else.
    const plain = (blend ?? variant).errors;
    const pay = payAt(centre + spreadOf(plain) * errorAt(plain.quantiles, 0.5));
    return {
      pay,
      low: Math.min(pay, endAt((1 - model.level) / 2)),
      high: Math.max(pay, endAt((1 + model.level) / 2)),
      chanceAboveMedian: shareAbove(errors.quantiles, (Math.log(model.median) * weightUnit - rangeCentre) / spread)
    };
  };
}

/** How many of the role's postings, or of all, ask for each skill. */
export function skillDemand(model: Estimator, role: number): {asked: number[]; postings: number} {
  return {
    asked: model.role_skills[role] ?? model.options.skills.map(({quoted}) => quoted),
    postings: model.options.role[role]?.quoted ?? model.quoted
  };
}

/**
 * The range was set with no skills, so a role's usual skills are in it already: `counted` is what they add to its middle,
 * and `explained` the variance that the chosen ones account for. The first release's ranges need neither.
 */
function usualSkills(
  model: Estimator,
  role: number,
  weights: number[],
  chosen: number[]
): {counted: number; explained: number} {
  const usual = {counted: 0, explained: 0};
  if (!model.unclear_skills || chosen.length === 0) return usual;
  const {asked, postings} = skillDemand(model, role);
  const unclear = new Set(model.unclear_skills);
  weights.forEach((weight, skill) => {
    const [share, isChosen, isClear] = [asked[skill]! / postings, chosen.includes(skill), !unclear.has(skill)];
    if (isChosen || isClear) usual.counted += share * weight;
    if (isChosen && isClear) usual.explained += share * (1 - share) * weight ** 2;
  });
  return usual;
}
