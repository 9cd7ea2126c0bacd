import type {Config} from "../../../project/config.js";
import {readReference} from "../reference.js";

/**
 * How much a spelling needs before it counts in running text:
 * - `none`: nothing;
 * - `asWritten`: its capitals ("Excel", "SAP"), or a place in a list of skills;
 * - `ambiguous`: a place in a list of skills, or a phrase such as "experience with" ("R", "Go", "Access");
 * - `neverInText`: it only names the entries of a list column ("Flow").
 */
export type Care = "none" | "asWritten" | "ambiguous" | "neverInText";

export interface Spelling {
  text: string;
  skill: string;
  care: Care;
  /** A language or product, whose other spellings are true synonyms. The user's skills count as such. */
  isTool: boolean;
  isUsers: boolean;
}

const groups = readReference<Record<string, Record<string, string[]>>>("skills");

/** Ambiguous spellings, phrases that only look like skills, and the markers of boilerplate and negation. */
export const wording =
  readReference<
    Record<
      | Exclude<Care, "none">
      | "notSkills"
      | "studyOpeners"
      | "studyClosers"
      | "backgroundOpeners"
      | "exclusionOpeners"
      | "higherGradeOpeners"
      | "negationOpeners"
      | "negationClosers",
      string[]
    >
  >("skill-wording");

/** A lookup key that ignores case, spacing and hyphens. */
export function spellingKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
}

const cares = new Map(
  (["asWritten", "ambiguous", "neverInText"] as const).flatMap((care) =>
    wording[care].map((text) => [spellingKey(text), care] as const)
  )
);

/** All spellings by key. The user's take precedence, and listing a built-in skill as a spelling remaps it. */
export function dictionary(userSkills: Config["skills"]): Map<string, Spelling> {
  const own = Object.entries(userSkills).map(([name, others]) => [tidy(name), others.map(tidy)] as const);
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
      for (const text of [...others, name]) {
        const care = cares.get(spellingKey(text)) ?? "none";
        spellings.set(spellingKey(text), {
          text,
          skill: renamed(name),
          care,
          isTool: group === "software",
          isUsers: false
        });
      }
    }
  }
  for (const [key, spelling] of users) spellings.set(key, {...spelling, skill: renamed(spelling.skill)});
  return spellings;
}

export function tidy(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** A short acronym may also be a word ("IT", "CAT"), so it needs its capitals. */
function usersSpelling(text: string, skill: string): Spelling {
  const known = cares.get(spellingKey(text));
  const guessed = text.length === 1 ? "ambiguous" : /^[A-Z]{2,4}$/.test(text) ? "asWritten" : "none";
  return {text, skill, care: known === "neverInText" ? "asWritten" : (known ?? guessed), isTool: true, isUsers: true};
}
