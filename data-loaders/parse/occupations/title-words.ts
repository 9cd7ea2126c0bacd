import {vocabulary} from "../vocabulary.js";

export interface TitleWord {
  text: string;
  /** Commas, dashes and brackets divide a title into parts, which are numbered from 0. */
  part: number;
}

const lists = vocabulary("title-words");
const stopWords = new Set(lists.list("noise"));
const scheme = new RegExp(`\\b(${lists.list("learners").join("|")})s? program(?:me)?s?(?!\\s*\\p{L})`, "gu");
const pairs = lists.pairs("spellings");
const notPlurals = new Set(pairs.filter(([written, meant]) => written === meant).map(([written]) => written));
const spellings = new Map(pairs.map(([written, meant]) => [written, meant.split(" ").map(singular)]));

/** "R&D" and "C++" are words, and "Front-end" is two. Ranges of letters are much faster than `\p{L}`. */
const tokens = /\b[a-z]{1,2}&[a-z]\b|[a-z\d\u00df-\u1fff\u3040-\ud7ff]+(?:\+\+|#)?|[/&,;:|()[\]–—]|\s-|-\s/g;
const opensPart = new Set(["for", "with", "to", "at"]);

function singular(word: string): string {
  if (word.length < 4 || !word.endsWith("s") || notPlurals.has(word) || /(?:ss|us|is)$/.test(word)) return word;
  return word.endsWith("ies") ? `${word.slice(0, -3)}y` : word.slice(0, -1);
}

/** Tokenises a title: lower case, singular, abbreviations expanded, ranks and exceptions removed. A slash becomes "and". */
export function titleWords(title: string): TitleWord[] {
  const lower = title.toLowerCase().replace(scheme, "$1");
  const plain = /[^ -~]|'/.test(lower) ? lower.normalize("NFD").replace(/\p{M}|['’]s\b/gu, "") : lower;
  const words: TitleWord[] = [];
  let part = 0;
  for (const token of plain.match(tokens) ?? []) {
    if (token === "except") break;
    if (token === "/" || token === "&" || token === "or") words.push({text: "and", part});
    else if (opensPart.has(token) || (token.length < 3 && /^[\s,;:|()[\]–—-]/.test(token))) part++;
    else if (!stopWords.has(token))
      for (const text of spellings.get(token) ?? [singular(token)]) words.push({text, part});
  }
  return words;
}

export function phraseKey(phrase: string): string {
  return titleWords(phrase)
    .map(({text}) => text)
    .join(" ");
}
