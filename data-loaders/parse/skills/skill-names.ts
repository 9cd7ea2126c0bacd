import type {Config} from "../../../project/config.js";
import {collapseWhitespace} from "../text.js";
import {dictionary, spellingKey} from "./dictionary.js";

/** Taxonomies such as Lightcast's name products in full, and their users look for them under those names. */
const fullProductName = /^(?:Microsoft|Apache|Amazon|Google|Adobe) /;

const minorWords = new Set(["a", "an", "and", "as", "for", "in", "of", "on", "or", "the", "to", "with"]);

/**
 * Builds a function that gives a listed skill's display name: "power bi" is "Power BI", "golang" is "Go". An unknown
 * entry keeps its wording, and is capitalised if all in lower case. The function is idempotent.
 */
export function skillNamer(userSkills: Config["skills"] = {}): (raw: string) => string {
  const spellings = dictionary(userSkills);

  function capitalised(word: string, position: number): string {
    const known = spellings.get(word)?.text;
    if (known?.toLowerCase() === word && known !== word) return known;
    if (position > 0 && minorWords.has(word)) return word;
    const capital = word.replace(/^./u, (letter) => letter.toUpperCase());
    return capital.toLowerCase() === word ? capital : word;
  }

  return (raw) => {
    const entry = collapseWhitespace(raw);
    const key = spellingKey(entry);
    const spelling = spellings.get(key);
    if (spelling?.isUsers || (spelling && spellingKey(spelling.skill) === key)) return spelling.skill;
    if (spelling?.isTool) return fullProductName.test(entry) ? spelling.text : spelling.skill;
    return entry === entry.toLowerCase() ? entry.replace(/[\p{L}\p{N}'’.+#]+/gu, capitalised) : entry;
  };
}

/**
 * Builds a function that tells whether a skill is soft: the dictionary or the source (`calledSoft`) says so. A tool never
 * is, though Lightcast lists Microsoft Excel among its common skills.
 */
export function softSkillTest(userSkills: Config["skills"] = {}): (skill: string, calledSoft: boolean) => boolean {
  const [builtIn, spellings] = [dictionary({}), dictionary(userSkills)];
  return (skill, calledSoft) => {
    const key = spellingKey(skill);
    if (builtIn.get(key)?.isSoft) return true;
    return calledSoft && !spellings.get(key)?.isTool && !fullProductName.test(skill);
  };
}
