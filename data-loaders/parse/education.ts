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
    `(?<!, )\\b${letter}\\.?[AS]\\.?${asDegree}|${afterDegree}${letter}\\.?[AS]\\b(?! (?:Office|Excel|Word|SQL))|\\b${letter}\\.?Sc\\b|\\b${letter}\\.[AS]\\.`
  );

/** Lowest first. */
const levels: Level[] = [
  {
    name: "High school",
    score: 1,
    inText: [/\b(?:high school|h\.?s\.?) (?:diploma|graduat|degree|education|equivalen|or (?:ged|equiv))/i, /\bGED\b/],
    inCell: /high\W?school|\bged\b|secondary|^h\.?s\b|some college/i
  },
  {
    name: "Associate",
    score: 1,
    inText: [/\bassociate(?:'?s)?'? (?:degree|or (?:a )?bachelor)|\bassociate of (?:arts|science|applied)/i],
    inCell: /associate/i
  },
  {
    name: "Bachelor's",
    score: 3,
    inText: [
      /\bbachelor|(?<!post-?)\bbaccalaureate|\b(?:undergraduate|college|university|(?:four|4)[- ]year) degree/i,
      abbreviated("B"),
      /\bBSN\b/
    ],
    inCell: /bachelor|baccalaureate|undergraduate|\bb\.?(?:[as]|sc|tech|eng)\b/i
  },
  {
    name: "Master's",
    score: 4,
    inText: [
      /(?<!scrum )\bmaster(?:'s|s'?)(?! (?:licen|plumb|electric|tournament))\b|(?<!scrum )\bmaster (?:degree|of (?:science|arts|business|public|social|eng|fine|laws|edu|arch|urban))|\b(?:post-?)?graduate degree|\badvanced degree/i,
      abbreviated("M"),
      /\b(?:MBA|MSW|MPA)\b/
    ],
    inCell: /(?<!scrum )master(?! (?:plumb|electric))|\b(?:post-?)?graduate degree|\bm\.?(?:[as]|sc|ba|tech|eng)\b/i
  },
  {
    name: "Doctorate",
    score: 5,
    inText: [/\bph\.? ?d\b|\bdoctora(?:te|l degree)|\bjuris doctor/i, /\bJ\.D\./],
    inCell: /\bph\.? ?d|doctor|professional degree|\b[jm]\.?d\b/i
  }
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
