/** The encoding of titles and employers, shared by training and `estimate`. */
import type {DetailFeature, DetailTerm, EstimatorDetail, EstimatorField, EstimatorInput} from "./estimator-model.js";

/** Splits a title into lower-case words. C++ and C# keep their signs. */
export function titleWords(title: string): string[] {
  return title.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}+#]*/gu) ?? [];
}

/** A posting's values of each feature, as integer keys. A feature that it does not state has none. */
export type Features = Record<DetailFeature, number[]>;

/** The radix for packing two indexes into one key. It exceeds the length of every list in the model. */
const keyBase = 4096;

/** Takes indexes into the model's lists, with -1 for a value that is not listed. */
export function featuresOf(words: number[], indexes: Record<EstimatorField | "employer", number>): Features {
  const listed = (at: number): number[] => (at < 0 ? [] : [at]);
  const word: number[] = [];
  const phrase: number[] = [];
  words.forEach((each, at) => {
    if (each < 0) return;
    if (!word.includes(each)) word.push(each);
    const key = (words[at - 1] ?? -1) * keyBase + each;
    if (key >= 0 && !phrase.includes(key)) phrase.push(key);
  });
  const {role, place, metro, experience, education, employer} = indexes;
  return {
    word,
    phrase,
    role: listed(role),
    place: listed(place),
    metro: listed(metro),
    experience: listed(experience),
    education: listed(education),
    employer: listed(employer)
  };
}

/** A posting's keys into a term's weights. In an interaction, the first feature has at most one value. */
export function termKeys({features: [first, second]}: DetailTerm, posting: Features): number[] {
  if (!first) return [0];
  const values = posting[first];
  return second && values.length > 0 ? posting[second].map((value) => values[0]! * keyBase + value) : values;
}

/** Whether a term is used when a reader gives exactly these `inputs`. */
export function termApplies({features, implies}: DetailTerm, inputs: readonly EstimatorInput[]): boolean {
  const isGiven = (feature: DetailFeature): boolean =>
    inputs.includes(feature === "word" || feature === "phrase" ? "title" : feature);
  return features.every(isGiven) && !(implies && inputs.includes(implies));
}

/** Title terms, with the intercept, sum to a full prediction. Employer terms are an adjustment to a prediction. */
export function detailOf({features}: DetailTerm): EstimatorDetail {
  return features.includes("employer") ? "employer" : "title";
}

export function detailsIn(inputs: readonly EstimatorInput[]): EstimatorDetail[] {
  return inputs.filter((input) => input === "title" || input === "employer");
}
