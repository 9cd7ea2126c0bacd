import {featuresOf, titleWords, type Features} from "./estimator-details.js";
import {estimatorFields, estimatorInputs, type Estimator, type EstimatorInput} from "./estimator-model.js";
import type {Picks} from "./estimator-weights.js";

/**
 * Any `title`; an `employer` from `Estimator.details.employers`, in any case; the rest from `Estimator.options`.
 * What is missing, null or empty is left open.
 */
export type Choice = {[input in EstimatorInput]?: string | null} & {skills?: readonly string[]};

/** A choice in the model's terms. */
export interface Reading {
  /** What is given and known, in the order of `estimatorInputs`, and as the model spells it. */
  inputs: EstimatorInput[];
  values: Record<EstimatorInput, string | undefined>;
  picks: Picks;
  features: Features;
  skills: number[];
  ignored: string[];
  unknownWords: string[];
}

export function readChoice({options, details}: Estimator, choice: Choice): Reading {
  const ignored: string[] = [];
  const noted = (at: number, value?: string | null): number => (at < 0 && value && ignored.push(value), at);
  const find = (field: keyof typeof options, value?: string | null): number =>
    noted(
      options[field].findIndex((option) => option.value === value),
      value
    );
  const picks = Object.fromEntries(estimatorFields.map((field) => [field, find(field, choice[field])])) as Picks;
  const skills = [...new Set(choice.skills)].map((skill) => find("skills", skill)).filter((at) => at >= 0);

  const [title = "", name = ""] = [choice.title?.trim(), choice.employer?.trim()];
  const typed = titleWords(title);
  const words = typed.map((word) => details?.words.indexOf(word) ?? -1);
  const knowsTitle =
    noted(
      words.findIndex((at) => at >= 0),
      title
    ) >= 0;
  const employer = noted(findEmployer(details?.employers ?? [], name), name);
  const values = {
    ...Object.fromEntries(estimatorFields.map((field) => [field, options[field][picks[field]]?.value])),
    title: knowsTitle ? title : undefined,
    employer: details?.employers[employer]
  } as Reading["values"];
  return {
    inputs: estimatorInputs.filter((input) => values[input] !== undefined),
    values,
    picks,
    features: featuresOf(words, {...picks, employer}),
    skills,
    ignored,
    unknownWords: [...new Set(typed.filter((_, at) => words[at]! < 0))]
  };
}

/** By its very name, or else whatever the case, spaces and punctuation. */
function findEmployer(employers: string[], name: string): number {
  if (name === "" || employers.includes(name)) return employers.indexOf(name);
  const letters = titleWords(name).join("");
  return letters === "" ? -1 : employers.findIndex((each) => titleWords(each).join("") === letters);
}
