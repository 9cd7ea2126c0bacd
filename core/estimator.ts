import {encodeChoice, type Choice, type EncodedChoice} from "./estimator-choice.js";
import {forecaster, skillDemand, type Forecast} from "./estimator-forecast.js";
import {estimatorFields, type Estimator, type EstimatorInput, type EstimatorScores} from "./estimator-model.js";
import {fromSparse, picksOf} from "./estimator-weights.js";

export type {Choice};

/** A change to the estimate, in the site's currency a year and as a fraction of the estimate before it. */
export interface Gain {
  amount: number;
  /** Another name for `amount`, in the same currency. */
  dollars: number;
  change: number;
}

export interface Estimate extends Forecast {
  /** The estimate with nothing chosen. With the `amount` of all `steps`, it sums to `pay`. */
  base: number;
  /** What each choice adds to those before it: in the order of `estimatorInputs`, then skills. */
  steps: (Gain & {field: EstimatorInput | "skill"; value: string})[];
  /** Up to three significant skills, soft ones aside, that add most. `quoted` and `share` are of the role's postings, or of all. */
  nextSkills: (Gain & {skill: string; quoted: number; share: number})[];
  /** Held-out scores for the same inputs, without skills. Null if too few postings state them. */
  scores: EstimatorScores | null;
  /** Quoted postings with the chosen role, place, experience and education, whatever their title, employer and skills. */
  similar: number;
  /** The chosen employer's number of quotes; null if no known employer is chosen. */
  employerQuotes: number | null;
  /** Chosen skills that fewer than `Estimator.min_similar` of the role's postings ask for. */
  rareSkills: string[];
  /** Chosen skills whose premium is not significant. */
  unclearSkills: string[];
  /** Whether to warn: there are few similar postings, or a skill is rare in the role. */
  fewSimilar: boolean;
  /** Values that the model does not know, which are treated as unspecified. */
  ignored: string[];
  /** Title words that are not in the model's vocabulary. */
  unknownWords: string[];
}

/** A skill is suggested only where this share of the role's postings ask for it. */
const minSkillShare = 0.05;
const suggestions = 3;

/** Predicts advertised pay for `choice`. Skills that are not chosen are treated as unknown, not as absent. */
export function estimate(stored: Estimator, choice: Choice): Estimate {
  // Models of earlier releases have no metros.
  const model = {...stored, options: {...stored.options, metro: stored.options.metro ?? []}};
  const {options, unclear_skills: unclear = []} = model;
  const encoded = encodeChoice(model, choice);
  const {inputs, values, picks, skills, ignored, unknownWords} = encoded;
  const forecast = forecaster(model, encoded, inputs);
  const {pay, ...spread} = forecast(skills);
  const path = [
    ...inputs.map((_, at) => forecaster(model, encoded, inputs.slice(0, at))([]).pay),
    ...skills.map((_, at) => forecast(skills.slice(0, at)).pay),
    pay
  ];
  const nameOf = (skill: number): string => options.skills[skill]!.value;
  const steps = [
    ...inputs.map((field) => ({field, value: values[field]!})),
    ...skills.map((skill) => ({field: "skill" as const, value: nameOf(skill)}))
  ].map((step, at) => ({...step, ...gain(path[at]!, path[at + 1]!)}));

  const {asked, postings} = skillDemand(model, picks.role);
  const nextSkills = asked
    .flatMap((quoted, skill) => {
      const share = quoted / postings;
      const isAdvisable = !skills.includes(skill) && !unclear.includes(skill) && !options.skills[skill]!.soft;
      if (!isAdvisable || quoted < model.min_similar || share < minSkillShare) return [];
      return [{skill: nameOf(skill), ...gain(pay, forecast([...skills, skill]).pay), quoted, share}];
    })
    .filter(({amount}) => amount > 0)
    .sort((a, b) => b.amount - a.amount)
    .slice(0, suggestions);

  const similar = countSimilar(model, encoded);
  const rareSkills = skills.filter((at) => asked[at]! < model.min_similar).map(nameOf);
  return {
    pay,
    ...spread,
    base: path[0]!,
    steps,
    nextSkills,
    scores: model.scores_by_inputs.find((scores) => scores.inputs.join() === inputs.join()) ?? null,
    similar,
    employerQuotes: model.details?.employer_quotes[encoded.features.employer[0] ?? -1] ?? null,
    rareSkills,
    unclearSkills: skills.filter((skill) => unclear.includes(skill)).map(nameOf),
    fewSimilar: similar < model.min_similar || rareSkills.length > 0,
    ignored,
    unknownWords
  };
}

function gain(before: number, after: number): Gain {
  return {amount: after - before, dollars: after - before, change: after / before - 1};
}

function countSimilar({options, cells}: Estimator, {picks}: EncodedChoice): number {
  const fields = estimatorFields.filter((field) => picks[field] >= 0);
  let similar = 0;
  for (const [key, quoted] of fromSparse(cells)) {
    const cell = picksOf(options, estimatorFields, key);
    if (fields.every((field) => cell[field] === picks[field])) similar += quoted;
  }
  return similar;
}
