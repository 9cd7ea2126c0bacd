import {distance} from "fastest-levenshtein";
import type {IndexEntry} from "./search-index.js";

/** One of an entry's names, as words. */
export interface Name {
  entry: IndexEntry;
  words: string[];
  /** False for what it also goes by. */
  isTitle: boolean;
}

/** The profiles that a question names, and its words that name none. */
export interface Reading {
  named: IndexEntry[];
  rest: string[];
}

/** How far a typed word is from a name's: the same, its start or plural, a slip of one letter, or another word. */
function wordGap(typed: string, word: string): number {
  if (typed === word) return 0;
  if ((typed.length >= 3 && word.startsWith(typed)) || typed === `${word}s`) return 1;
  return typed.length >= 5 && distance(typed, word) <= 1 ? 2 : Infinity;
}

/** Where the typed words spell a name out, and how closely. One word alone must be whole, unless it is still being typed. */
function findRun(typed: string[], words: string[]): {at: number; gap: number} | undefined {
  for (let at = 0; at + words.length <= typed.length; at++) {
    const gap = words.reduce((sum, word, i) => sum + wordGap(typed[at + i]!, word), 0);
    const isWhole = gap === 0 || typed[at] === `${words[0]}s`;
    if (words.length > 1 ? gap < Infinity : isWhole || (gap < Infinity && at === typed.length - 1)) return {at, gap};
  }
  return undefined;
}

/** Takes names out of a question, the longest first: "data analyst new york" is an occupation and a state. */
export function readQuestion(question: string[], names: Name[], fillers: string[]): Reading {
  const typed = [...question];
  const named: IndexEntry[] = [];
  // Indiana's code is "in", and Oregon's "or".
  const candidates = names.filter(
    ({entry, words}) => entry.filter && words.length > 0 && !words.every((word) => fillers.includes(word))
  );
  for (;;) {
    const [best] = candidates
      .flatMap((name) => {
        const run = findRun(typed, name.words);
        return run ? [{...name, ...run}] : [];
      })
      .sort((a, b) => b.words.length - a.words.length || a.gap - b.gap || Number(b.isTitle) - Number(a.isTitle));
    if (!best) break;
    typed.fill("", best.at, best.at + best.words.length);
    if (!named.includes(best.entry)) named.push(best.entry);
  }
  const rest = typed.filter((word) => word && !fillers.includes(word));
  if (named.some(({filter}) => filter![0] === "occupation")) return {named, rest};
  // "Analyst, Data" and "data quality analyst" hold an occupation's words too.
  const scattered = candidates.find(
    ({entry, words, isTitle}) =>
      isTitle &&
      entry.filter![0] === "occupation" &&
      words.length > 1 &&
      words.every((word) => rest.some((each) => wordGap(each, word) < Infinity))
  );
  return {named: scattered ? [scattered.entry, ...named] : named, rest};
}
