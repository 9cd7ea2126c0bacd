import {vocabulary} from "./vocabulary.js";

export interface Education {
  /** The lowest level named. */
  required: string;
  /** Of the highest level named. */
  score: number;
}

interface Level {
  name: string;
  score: number;
  /** In running text, where "master" and "associate" are mostly jobs and "MS" is Microsoft. */
  inText: RegExp[];
  /** In a column of education. */
  inCell: RegExp;
}

/** After an abbreviation such as MS, what shows that it is a degree. */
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

/** `capitals` are the abbreviations that count in running text only as they are written. */
function level(name: string, score: number, ...capitals: RegExp[]): Level {
  return {
    name,
    score,
    inText: [words.pattern(`${name} in text`), ...capitals],
    inCell: words.pattern(`${name} in a cell`)
  };
}

/** Lowest first. */
const levels = [
  level("High school", 1, /\bGED\b/),
  level("Associate", 1),
  level("Bachelor's", 3, abbreviated("B"), /\bBSN\b/),
  level("Master's", 4, abbreviated("M"), /\b(?:MBA|MSW|MPA)\b/),
  level("Doctorate", 5, /\bJ\.D\./)
];

/** A cell that lists levels, in any form. Null where it names none. */
export function parseEducation(text: string): Education | null {
  return spanOf(levels.filter(({inCell}) => inCell.test(text)));
}

/** The levels that a description names. A Scrum Master or a master plumber is not one. */
export function educationIn(description: string): Education | null {
  const text = description.replace(/[’‘`]/g, "'");
  return spanOf(levels.filter(({inText}) => inText.some((pattern) => pattern.test(text))));
}

function spanOf(named: Level[]): Education | null {
  return named.length > 0 ? {required: named[0]!.name, score: named.at(-1)!.score} : null;
}
