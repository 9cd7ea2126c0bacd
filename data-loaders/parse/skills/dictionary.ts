import type {Config} from "../../../project/config.js";
import {readReference} from "../reference.js";
import {collapseWhitespace} from "../text.js";

/**
 * The evidence that a spelling needs to count as a skill in running text:
 * - `none`: nothing;
 * - `asWritten`: its capitals ("Excel", "SAP"), or a place in a list of skills;
 * - `ambiguous`: a place in a list of skills, or a phrase such as "experience with" ("R", "Go", "Access");
 * - `neverInText`: it only names the entries of a list column ("Flow").
 */
export type Ambiguity = "none" | "asWritten" | "ambiguous" | "neverInText";

export interface Spelling {
  text: string;
  skill: string;
  ambiguity: Ambiguity;
  /** A language or product, whose other spellings are true synonyms. The user's skills count as such. */
  isTool: boolean;
  isUsers: boolean;
  isSoft?: boolean;
  /** The evidence that it needs in a text that is not English. */
  abroad: Ambiguity;
}

const groups = readReference<Record<string, Record<string, string[]>>>("skills");

/** The lists of phrases that only look like skills, or that mark boilerplate or a negation. */
export const markers = [
  "notSkills",
  "studyOpeners",
  "studyClosers",
  "backgroundOpeners",
  "exclusionOpeners",
  "higherGradeOpeners",
  "negationOpeners",
  "negationClosers"
] as const;
export type Marker = (typeof markers)[number];

export const wording =
  readReference<Record<Exclude<Ambiguity, "none"> | "asWrittenAbroad" | "ambiguousAbroad" | Marker, string[]>>(
    "skill-wording"
  );

/** A lookup key that ignores case, spacing and hyphens. */
export function spellingKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
}

const ambiguities = new Map(
  (["asWritten", "ambiguous", "neverInText"] as const).flatMap((ambiguity) =>
    wording[ambiguity].map((text) => [spellingKey(text), ambiguity] as const)
  )
);

/**
 * In another language, an English word stands out: "excel" and "Spark" can only be tools. Some tools are words there
 * ("Vue", "Tableau"), and so are everyday words ("communication"), which are not looked for.
 */
function ambiguityAbroad(text: string, group: string, ambiguity: Ambiguity): Ambiguity {
  if (wording.ambiguousAbroad.includes(text)) return "ambiguous";
  if (wording.asWrittenAbroad.includes(text)) return "asWritten";
  if (group === "software")
    return ambiguity === "ambiguous" ? "asWritten" : ambiguity === "asWritten" ? "none" : ambiguity;
  return group !== "technical" && /^[A-Z]?[a-z]+$/.test(text) ? "neverInText" : ambiguity;
}

/** All spellings by key. The user's take precedence, and listing a built-in skill as a spelling remaps it. */
export function dictionary(userSkills: Config["skills"]): Map<string, Spelling> {
  const own = Object.entries(userSkills).map(
    ([name, others]) => [collapseWhitespace(name), others.map(collapseWhitespace)] as const
  );
  const named = own.filter(([name]) => spellingKey(name));
  const users = new Map<string, Spelling>();
  for (const [skill, others] of named)
    for (const text of others) users.set(spellingKey(text), usersSpelling(text, skill));
  for (const [skill] of named) users.set(spellingKey(skill), usersSpelling(skill, skill));
  users.delete("");
  const renamed = (skill: string): string => users.get(spellingKey(skill))?.skill ?? skill;

  const spellings = new Map<string, Spelling>();
  for (const [group, skills] of Object.entries(groups)) {
    for (const [name, others] of Object.entries(skills)) {
      const skill = renamed(name);
      for (const text of [...others, name]) {
        const ambiguity = ambiguities.get(spellingKey(text)) ?? "none";
        const abroad = ambiguityAbroad(text, group, ambiguity);
        const kind = {isTool: group === "software", isSoft: group === "soft", isUsers: false};
        spellings.set(spellingKey(text), {text, skill, ambiguity, abroad, ...kind});
      }
    }
  }
  for (const [key, spelling] of users) spellings.set(key, {...spelling, skill: renamed(spelling.skill)});
  return spellings;
}

/** A short acronym may also be a word ("IT", "CAT"), so it needs its capitals. */
function usersSpelling(text: string, skill: string): Spelling {
  const known = ambiguities.get(spellingKey(text));
  const guessed = text.length === 1 ? "ambiguous" : /^[A-Z]{2,4}$/.test(text) ? "asWritten" : "none";
  const ambiguity = known === "neverInText" ? "asWritten" : (known ?? guessed);
  return {text, skill, ambiguity, abroad: ambiguity, isTool: true, isUsers: true};
}
