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

/** Works a feature of the title out once for each title: postings with one title share their list of words. */
function ofTitle(values: (words: string[]) => string[]): FeatureGroup<Posting> {
  const known = new WeakMap<string[], string[]>();
  return ({words}) => known.get(words) ?? known.set(words, values(words)).get(words)!;
}

const both = (a: string, b: string): string => `${a}\t${b}`;

/** Counts in steps that widen: 0, 1, 2, 3–4, 5, 6–8, 9–12 and so on. */
export function countBand(count: number): number {
  return Math.round(2 * Math.log2(count + 1));
}

/**
 * What the regression and the classifier learn from; each entry has its own penalty. Broad features come first:
 * coordinate descent then leaves to narrow ones only what the broad ones cannot explain, and settles in a few sweeps.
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
  {uses: ["Skills"], values: (p) => [countBand(p.skills.length)]},
  {uses: ["Title"], values: ofTitle(distinct)},
  {uses: ["Company"], values: (p) => [p.company]},
  {uses: ["Skills"], values: (p) => p.skills},
  {uses: ["Location"], values: (p) => [both(p.city, p.place)]},
  {uses: ["Occupation", "Experience"], values: (p) => [both(p.role, p.experience)]},
  {uses: ["Occupation", "Location"], values: (p) => [both(p.role, p.place)]},
  {uses: ["Occupation", "Employment type"], values: (p) => [both(p.role, p.employment)]},
  {uses: ["Title"], values: ofTitle((words) => distinct(words.slice(1).map((word, at) => both(words[at]!, word))))},
  {uses: ["Title"], values: ofTitle((words) => [words.join(" ")])},
  {uses: ["Company", "Experience"], values: (p) => [both(p.company, p.experience)]},
  {uses: ["Company", "Occupation"], values: (p) => [both(p.company, p.role)]},
  {uses: ["Company", "Location"], values: (p) => [both(p.company, both(p.city, p.place))]},
  {uses: ["Company", "Title"], values: (p) => [both(p.company, p.title)]}
];
