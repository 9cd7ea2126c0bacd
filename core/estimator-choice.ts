import {featuresOf, titleWords, type Features} from "./estimator-details.js";
import {estimatorFields, estimatorInputs, type Estimator, type EstimatorInput} from "./estimator-model.js";
import type {Picks} from "./estimator-weights.js";

/**
 * What a reader entered. `title` is free text, `employer` is matched with `Estimator.details.employers` ignoring case,
 * and the rest come from `Estimator.options`; `place` may also be a metro, or one of its cities. A missing, null or empty input is unspecified.
 */
export type Choice = {[input in EstimatorInput]?: string | null} & {skills?: readonly string[]};

/** A choice, encoded as indexes into the model's lists. */
export interface EncodedChoice {
  /** The inputs that were given and recognised, in the order of `estimatorInputs`. */
  inputs: EstimatorInput[];
  values: Record<EstimatorInput, string | undefined>;
  picks: Picks;
  features: Features;
  skills: number[];
  ignored: string[];
  unknownWords: string[];
}

export function encodeChoice({options, details}: Estimator, choice: Choice): EncodedChoice {
  const ignored: string[] = [];
  const find = (field: keyof typeof options, value?: string | null): number => {
    const index = options[field].findIndex((option) => option.value === value);
    if (index < 0 && value) ignored.push(value);
    return index;
  };
  const placed = {...choice, ...resolvePlace(options, choice)};
  const picks = Object.fromEntries(estimatorFields.map((field) => [field, find(field, placed[field])])) as Picks;
  const skills = [...new Set(choice.skills)].map((skill) => find("skills", skill)).filter((at) => at >= 0);

  const [title = "", name = ""] = [choice.title?.trim(), choice.employer?.trim()];
  const typed = titleWords(title);
  const words = typed.map((word) => details?.words.indexOf(word) ?? -1);
  const knowsTitle = words.some((index) => index >= 0);
  if (title && !knowsTitle) ignored.push(title);
  const employer = findEmployer(details?.employers ?? [], name);
  if (name && employer < 0) ignored.push(name);
  const values = {
    ...Object.fromEntries(estimatorFields.map((field) => [field, options[field][picks[field]]?.value])),
    title: knowsTitle ? title : undefined,
    employer: details?.employers[employer]
  } as EncodedChoice["values"];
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

/** Reads a city as its metro, and gives a metro the place that it lies in, unless a listed one was chosen. */
function resolvePlace(options: Estimator["options"], {place, metro}: Choice): Choice {
  const isListed = options.place.some(({value}) => value === place);
  const name = metro || (isListed ? "" : (place ?? ""));
  const areas = [...options.metro, ...options.place];
  const area = areas.find(({value}) => value === name) ?? areas.find(({cities}) => cities?.includes(name));
  if (!area) return {};
  return area.within ? {place: isListed ? place : area.within, metro: area.value} : {place: area.value, metro: null};
}

/** The index of an exact match, or else of one that ignores case, spaces and punctuation; -1 for none. */
function findEmployer(employers: string[], name: string): number {
  if (name === "" || employers.includes(name)) return employers.indexOf(name);
  const letters = titleWords(name).join("");
  return letters === "" ? -1 : employers.findIndex((each) => titleWords(each).join("") === letters);
}
