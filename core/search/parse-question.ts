import {distance} from "fastest-levenshtein";
import type {IndexEntry} from "./search-index.js";

/** One of an entry's names, as words. */
export interface EntryName {
  entry: IndexEntry;
  words: string[];
  /** False for an alias. */
  isTitle: boolean;
}

/** The profiles that a question names, and its remaining words. */
export interface ParsedQuestion {
  named: IndexEntry[];
  rest: string[];
}

/** 0 for the same word, 1 for a prefix or plural, 2 for a one-letter typo, and Infinity for any other word. */
function matchCost(typed: string, word: string): number {
  if (typed === word) return 0;
  if ((typed.length >= 3 && word.startsWith(typed)) || typed === `${word}s`) return 1;
  return typed.length >= 5 && distance(typed, word) <= 1 ? 2 : Infinity;
}

/** Finds a name among the typed words. A one-word name must match in full, unless it is the last word typed. */
function findPhrase(typed: string[], words: string[]): {at: number; cost: number} | undefined {
  for (let at = 0; at + words.length <= typed.length; at++) {
    const cost = words.reduce((sum, word, i) => sum + matchCost(typed[at + i]!, word), 0);
    const isWhole = cost === 0 || typed[at] === `${words[0]}s`;
    if (words.length > 1 ? cost < Infinity : isWhole || (cost < Infinity && at === typed.length - 1)) return {at, cost};
  }
  return undefined;
}

/** Extracts names from a question, longest first: "data analyst new york" is an occupation and a state. */
export function parseQuestion(question: string[], names: EntryName[], fillers: string[]): ParsedQuestion {
  const typed = [...question];
  const named: IndexEntry[] = [];
  // Skip names that are also filler words, such as the codes of Indiana ("in") and Oregon ("or").
  const candidates = names.filter(
    ({entry, words}) => entry.filter && words.length > 0 && !words.every((word) => fillers.includes(word))
  );
  for (;;) {
    const [best] = candidates
      .flatMap((name) => {
        const run = findPhrase(typed, name.words);
        return run ? [{...name, ...run}] : [];
      })
      .sort((a, b) => b.words.length - a.words.length || a.cost - b.cost || Number(b.isTitle) - Number(a.isTitle));
    if (!best) break;
    typed.fill("", best.at, best.at + best.words.length);
    if (!named.includes(best.entry)) named.push(best.entry);
  }
  const rest = typed.filter((word) => word && !fillers.includes(word));
  if (named.some(({filter}) => filter![0] === "occupation")) return {named, rest};
  // Match an occupation's words in any order too, as in "Analyst, Data" and "data quality analyst".
  const reordered = candidates.find(
    ({entry, words, isTitle}) =>
      isTitle &&
      entry.filter![0] === "occupation" &&
      words.length > 1 &&
      words.every((word) => rest.some((each) => matchCost(each, word) < Infinity))
  );
  return {named: reordered ? [reordered.entry, ...named] : named, rest};
}
