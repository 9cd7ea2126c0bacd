import {
  cellKey,
  errorAt,
  fromSparse,
  picksOf,
  roleSkillKey,
  shareAbove,
  spreadUnit,
  weightUnit
} from "./estimator-weights.js";
import type {Picks} from "./estimator-weights.js";
import {estimatorFields, type Estimator, type EstimatorField, type HeldOutErrors} from "./models.js";

/** Values from `Estimator.options`. A field that is missing, null or empty is left open. */
export type Choice = {[field in EstimatorField]?: string | null} & {skills?: readonly string[]};

/** A change to the estimate, in dollars a year and as a fraction of the estimate before it. */
export interface Gain {
  dollars: number;
  change: number;
}

export interface Estimate {
  /** The median pay of such postings; `low` to `high` holds `Estimator.level` of them. */
  pay: number;
  low: number;
  high: number;
  /** From 1% to 99%. */
  chanceAboveMedian: number;
  /** The estimate with nothing chosen. With the `dollars` of all `steps`, it sums to `pay`. */
  base: number;
  /** What each choice adds to those before it: fields in the order of `estimatorFields`, then skills. */
  steps: (Gain & {field: EstimatorField | "skill"; value: string})[];
  /** Up to three skills that raise the estimate most. `quoted` and `share` are of the role's postings, or of all. */
  nextSkills: (Gain & {skill: string; quoted: number; share: number})[];
  /** Quoted postings with the chosen role, place, experience and education, whatever their skills. */
  similar: number;
  /** Chosen skills that fewer than `Estimator.min_similar` of the role's postings ask for. */
  rareSkills: string[];
  /** Whether to warn: there are few similar postings, or a skill is rare in the role. */
  fewSimilar: boolean;
  /** Values that the model does not offer. They are treated as left open. */
  ignored: string[];
}

/** A skill is suggested only where this share of the role's postings ask for it. */
const minSkillShare = 0.05;
const suggestions = 3;

/** What postings like `choice` quote. Skills that are not chosen are left open, not taken to be absent. */
export function estimate(model: Estimator, choice: Choice): Estimate {
  const {options} = model;
  const {picks, fields, skills, ignored} = readChoice(model, choice);
  const forecast = forecaster(model, picks, fields);
  const {pay, ...spread} = forecast(skills);
  const path = [
    ...fields.map((_, at) => forecaster(model, picks, fields.slice(0, at))([]).pay),
    ...skills.map((_, at) => forecast(skills.slice(0, at)).pay),
    pay
  ];
  const steps = [
    ...fields.map((field) => ({field, value: options[field][picks[field]]!.value})),
    ...skills.map((skill) => ({field: "skill" as const, value: options.skills[skill]!.value}))
  ].map((step, at) => ({...step, ...gain(path[at]!, path[at + 1]!)}));

  const asked = model.role_skills[picks.role] ?? options.skills.map(({quoted}) => quoted);
  const postings = options.role[picks.role]?.quoted ?? model.quoted;
  const nextSkills = asked
    .flatMap((quoted, skill) => {
      const share = quoted / postings;
      if (skills.includes(skill) || quoted < model.min_similar || share < minSkillShare) return [];
      return [{skill: options.skills[skill]!.value, ...gain(pay, forecast([...skills, skill]).pay), quoted, share}];
    })
    .filter(({dollars}) => dollars > 0)
    .sort((a, b) => b.dollars - a.dollars)
    .slice(0, suggestions);

  const similar = countSimilar(model, picks, fields);
  const rareSkills = skills.filter((at) => asked[at]! < model.min_similar).map((at) => options.skills[at]!.value);
  const fewSimilar = similar < model.min_similar || rareSkills.length > 0;
  return {pay, ...spread, base: path[0]!, steps, nextSkills, similar, rareSkills, fewSimilar, ignored};
}

function readChoice(
  {options}: Estimator,
  choice: Choice
): {picks: Picks; fields: EstimatorField[]; skills: number[]; ignored: string[]} {
  const ignored: string[] = [];
  const find = (field: keyof typeof options, value?: string | null): number => {
    const at = options[field].findIndex((option) => option.value === value);
    if (at < 0 && value) ignored.push(value);
    return at;
  };
  const picks = Object.fromEntries(estimatorFields.map((field) => [field, find(field, choice[field])])) as Picks;
  const skills = [...new Set(choice.skills)].map((skill) => find("skills", skill)).filter((at) => at >= 0);
  return {picks, fields: estimatorFields.filter((field) => picks[field] >= 0), skills, ignored};
}

type Forecast = Pick<Estimate, "pay" | "low" | "high" | "chanceAboveMedian">;

/** Uses the model that was trained on just `fields`, which has averaged over everything else. */
function forecaster(model: Estimator, picks: Picks, fields: EstimatorField[]): (skills: number[]) => Forecast {
  const variant = model.variants.find((each) => each.fields.join() === fields.join())!;
  const withoutSkills = variant.terms.reduce(
    (sum, term) => sum + (fromSparse(term.weights).get(cellKey(model.options, term.fields, picks)) ?? 0),
    variant.intercept
  );
  const inRole = fromSparse(variant.skills_in_role);
  const weightOf = (skill: number): number =>
    variant.skills[skill]! + (inRole.get(roleSkillKey(model.options, picks.role, skill)) ?? 0);
  const spreadOf = ({spread}: HeldOutErrors): number => (spread[picks.role] ?? spreadUnit) / spreadUnit;
  return (skills) => {
    const scale = Math.min(1, model.max_skills / skills.length);
    const centre = withoutSkills + scale * skills.reduce((sum, skill) => sum + weightOf(skill), 0);
    const errors = skills.length > 0 ? variant.errors_with_skills : variant.errors;
    const payAt = (from: HeldOutErrors, level: number): number =>
      Math.round(Math.exp((centre + spreadOf(from) * errorAt(from.quantiles, level)) / weightUnit));
    // The same middle with and without skills, so that a skill adds its own weight and nothing else.
    const pay = payAt(variant.errors, 0.5);
    return {
      pay,
      low: Math.min(pay, payAt(errors, (1 - model.level) / 2)),
      high: Math.max(pay, payAt(errors, (1 + model.level) / 2)),
      chanceAboveMedian: shareAbove(errors.quantiles, (Math.log(model.median) * weightUnit - centre) / spreadOf(errors))
    };
  };
}

function gain(before: number, after: number): Gain {
  return {dollars: after - before, change: after / before - 1};
}

function countSimilar({options, cells}: Estimator, picks: Picks, fields: EstimatorField[]): number {
  let similar = 0;
  for (const [key, quoted] of fromSparse(cells)) {
    const cell = picksOf(options, estimatorFields, key);
    if (fields.every((field) => cell[field] === picks[field])) similar += quoted;
  }
  return similar;
}
