/** The pipeline's judgement of its own reading, and the settings that would change it. */

export const subjects = ["postings", "pay", "places", "dates", "occupations", "employers", "skills"] as const;
export type Subject = (typeof subjects)[number];

/** Worst first. Pay that is doubtful is held back; a guess is published, and said aloud. */
export const verdictOrder = ["doubtful", "guessed", "absent", "good"] as const;
export type Verdict = (typeof verdictOrder)[number];

/** A part of job-atlas.json. */
export type Settings = Record<string, unknown>;

/** One thing that the pipeline noticed. Findings are published, so they quote no cell and no amount of pay. */
export interface Finding {
  subject: Subject;
  /** The best verdict that its subject can have, given this. */
  verdict: Verdict;
  text: string;
  /** The share of the subject's values that were thrown away. */
  lostShare?: number;
  /** Settings that mend it and need no choice, which `check --fix` writes. */
  fix?: Settings;
  /** Readings that only the user can choose between. A label completes "If …", as in "the figures are monthly". */
  options?: {label: string; settings: Settings}[];
}

/** A finding and its remedies, as one paragraph. */
export function findingText({text, fix, options = []}: Finding): string {
  const remedies = fix
    ? [`To mend it, set ${JSON.stringify(fix)}.`]
    : options.map(({label, settings}) => `If ${label}, set ${JSON.stringify(settings)}.`);
  return [text, ...remedies].join(" ");
}

export function worstFirst<T extends {verdict: Verdict; lostShare?: number}>(items: T[]): T[] {
  const rank = ({verdict}: T): number => verdictOrder.indexOf(verdict);
  return [...items].sort((a, b) => rank(a) - rank(b) || (b.lostShare ?? 0) - (a.lostShare ?? 0));
}

const fieldPatterns: [Subject, RegExp][] = [
  ["pay", /^(?:salary|pay_|currency)/],
  ["places", /^(?:location|city_name|state|province|country|latitude|longitude)$/],
  ["dates", /^(?:posted|collected)_date$/],
  ["occupations", /^(?:title|occupation|soc_code)$/],
  ["employers", /^company$/],
  ["skills", /^(?:required_skills|description)$/]
];

/** The verdict that an input field bears on. Fields with none of their own belong to the postings. */
export function subjectOf(field: string): Subject {
  return fieldPatterns.find(([, pattern]) => pattern.test(field))?.[0] ?? "postings";
}
