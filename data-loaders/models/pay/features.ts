import {pairs} from "d3-array";
import type {FeatureGroup} from "../linear/design.js";
import type {Posting} from "../quotes.js";

/** The parts of a posting whose importance is reported, and the fields of each. */
export const postingParts = {
  Title: ["title", "words"],
  Occupation: ["role"],
  Industry: ["industry"],
  Company: ["company"],
  Location: ["city", "place", "country"],
  Experience: ["experience", "years"],
  Education: ["education", "degree"],
  "Employment type": ["employment"],
  "Remote type": ["remote"],
  Skills: ["skills"]
} satisfies Record<string, (keyof Posting)[]>;

export type PostingPart = keyof typeof postingParts;

const distinct = (values: string[]): string[] => [...new Set(values)];

/** Memoises a feature of the title. Postings with the same title share one `words` array, which is the cache key. */
function perTitle(values: (words: string[]) => string[]): FeatureGroup<Posting> {
  const known = new WeakMap<string[], string[]>();
  return ({words}) => known.get(words) ?? known.set(words, values(words)).get(words)!;
}

const interaction = (a: string, b: string): string => `${a}\t${b}`;

/** Bins a count on a log scale: 0, 1, 2, 3–4, 5, 6–8, 9–12 and so on. */
export function logBin(count: number): number {
  return Math.round(2 * Math.log2(count + 1));
}

/**
 * The feature groups of the regression and the classifier, each with its own penalty. Coarse features come first, so
 * that fine ones fit only their residuals and coordinate descent converges in a few sweeps.
 */
export const payFeatures: {uses: PostingPart[]; values: FeatureGroup<Posting>}[] = [
  {uses: ["Occupation"], values: (p) => [p.role]},
  {uses: ["Experience"], values: (p) => [p.experience]},
  {uses: ["Experience"], values: (p) => [p.years]},
  {uses: ["Education"], values: (p) => [p.education, `highest ${p.degree}`]},
  {uses: ["Employment type"], values: (p) => [p.employment]},
  {uses: ["Remote type"], values: (p) => [p.remote]},
  {uses: ["Location"], values: (p) => [p.country]},
  {uses: ["Location"], values: (p) => [p.place]},
  {uses: ["Industry"], values: (p) => [p.industry]},
  {uses: ["Skills"], values: (p) => [logBin(p.skills.length)]},
  {uses: ["Title"], values: perTitle(distinct)},
  {uses: ["Company"], values: (p) => [p.company]},
  {uses: ["Skills"], values: (p) => p.skills},
  {uses: ["Location"], values: (p) => [interaction(p.city, p.place)]},
  {uses: ["Occupation", "Experience"], values: (p) => [interaction(p.role, p.experience)]},
  {uses: ["Occupation", "Location"], values: (p) => [interaction(p.role, p.place)]},
  {uses: ["Occupation", "Employment type"], values: (p) => [interaction(p.role, p.employment)]},
  {uses: ["Title"], values: perTitle((words) => distinct(pairs(words, interaction)))},
  {uses: ["Title"], values: perTitle((words) => [words.join(" ")])},
  {uses: ["Company", "Experience"], values: (p) => [interaction(p.company, p.experience)]},
  {uses: ["Company", "Occupation"], values: (p) => [interaction(p.company, p.role)]},
  {uses: ["Company", "Location"], values: (p) => [interaction(p.company, interaction(p.city, p.place))]},
  {uses: ["Company", "Title"], values: (p) => [interaction(p.company, p.title)]}
];
