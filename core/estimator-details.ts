import type {DetailFeature, DetailTerm, EstimatorDetail, EstimatorField, EstimatorInput} from "./estimator-model.js";

/** What training and `estimate` must agree on to read a title and an employer. */

/** In lower case and in order. C++ and C# keep their signs. */
export function titleWords(title: string): string[] {
  return title.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}+#]*/gu) ?? [];
}

/** A posting's values of each feature, as whole numbers. What it does not state has none. */
export type Features = Record<DetailFeature, number[]>;

/** More than any list of words, employers or options holds. */
const keyBase = 4096;

/** `words` and the rest are places in the model's lists, or -1 for what is not in them. */
export function featuresOf(words: number[], places: Record<EstimatorField | "employer", number>): Features {
  const listed = (at: number): number[] => (at < 0 ? [] : [at]);
  const word: number[] = [];
  const phrase: number[] = [];
  words.forEach((each, at) => {
    if (each < 0) return;
    if (!word.includes(each)) word.push(each);
    const key = (words[at - 1] ?? -1) * keyBase + each;
    if (key >= 0 && !phrase.includes(key)) phrase.push(key);
  });
  const {role, place, experience, education, employer} = places;
  return {
    word,
    phrase,
    role: listed(role),
    place: listed(place),
    experience: listed(experience),
    education: listed(education),
    employer: listed(employer)
  };
}

/** A term has at most two features, and the first of two has at most one value. The term with none is the intercept. */
export function termKeys({features: [first, second]}: DetailTerm, posting: Features): number[] {
  if (!first) return [0];
  const values = posting[first];
  return second && values.length > 0 ? posting[second].map((value) => values[0]! * keyBase + value) : values;
}

/** Whether a term counts for a reader who gives just `inputs`. */
export function termApplies({features, implies}: DetailTerm, inputs: readonly EstimatorInput[]): boolean {
  const isGiven = (feature: DetailFeature): boolean =>
    inputs.includes(feature === "word" || feature === "phrase" ? "title" : feature);
  return features.every(isGiven) && !(implies && inputs.includes(implies));
}

/** The terms of the title together predict pay. Those of the employer add to a prediction. */
export function detailOf({features}: DetailTerm): EstimatorDetail {
  return features.includes("employer") ? "employer" : "title";
}

export function detailsIn(inputs: readonly EstimatorInput[]): EstimatorDetail[] {
  return inputs.filter((input) => input === "title" || input === "employer");
}
