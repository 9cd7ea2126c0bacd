import type {Qualification} from "./requirements/routes.js";
import {english, perLanguage, vocabulary} from "./vocabulary.js";

export interface Education {
  /** The lowest level named. */
  required: string;
  /** The score of the highest level named. */
  score: number;
}

interface EducationLevel {
  name: string;
  score: number;
  /** Case-sensitive patterns for its abbreviations in running text, where "MS" may also be Microsoft. */
  capitals: RegExp[];
}

/** A lookahead for the words that show an abbreviation such as MS to be a degree. */
const asDegree = "(?= degree| in [A-Za-z]| ?(?:/|,|or) ?(?:an? )?(?:[BM]\\.?[AS]c?\\b|Ph\\.?D|MBA|equivalent|higher))";
const afterDegree = "(?<=\\b[BM]\\.?[AS]\\.? ?(?:/|,|or) ?)";
const abbreviated = (letter: string): RegExp =>
  new RegExp(
    [
      `(?<!, )\\b${letter}\\.?[AS]\\.?${asDegree}`,
      `${afterDegree}${letter}\\.?[AS]\\b(?! (?:Office|Excel|Word|SQL))`,
      `\\b${letter}\\.?Sc\\b`,
      `\\b${letter}\\.[AS]\\.`
    ].join("|")
  );

const words = vocabulary("education");

function level(name: string, score: number, ...capitals: RegExp[]): EducationLevel {
  return {name, score, capitals};
}

/** Lowest first. */
export const educationLevels = [
  level("High school", 1, /\bGED\b/),
  level("Associate", 1),
  level("Bachelor's", 3, abbreviated("B"), /\bBSN\b/),
  level("Master's", 4, abbreviated("M"), /\b(?:MBA|MSW|MPA)\b/),
  level("Doctorate", 5, /\bJ\.D\./)
];

const inWords = educationLevels.map(({name}) => `(${words.source(`${name} in text`)})`);
const inCapitals = educationLevels.map(({capitals}) => `(${capitals.map(({source}) => source).join("|") || "(?!)"})`);
/** Patterns for degrees in running text. Each has one capture group per level. */
const inText = [new RegExp(inWords.join("|"), "gi"), new RegExp(`\\b(?=[BGJM])(?:${inCapitals.join("|")})`, "g")];

const inCell = perLanguage((language) => {
  const words = vocabulary("education", language);
  return educationLevels.map(({name}) => words.pattern(`${name} in a cell`));
});

/** Parses a cell that lists education levels. Null if it names none. */
export function parseEducation(text: string, language = english): Education | null {
  const named = educationLevels.filter((_, at) => inCell(language)[at]!.test(text));
  return named.length > 0 ? {required: named[0]!.name, score: named.at(-1)!.score} : null;
}

/** Each degree that a description names. A Scrum Master or a master plumber is not one. */
export function degreesIn(text: string): Qualification[] {
  return inText.flatMap((pattern) =>
    [...text.matchAll(pattern)].map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      level: match.slice(1).findIndex(Boolean)
    }))
  );
}
