import type {Config} from "../../../project/config.js";
import {meantAsSkills, type Mention} from "./context.js";
import {dictionary, wording, type Spelling} from "./dictionary.js";
import {higherGradeUntil, negatedFrom, negatedUntil} from "./negation.js";
import {Tokenizer} from "./tokenizer.js";

type Meaning =
  | Spelling
  | "notSkill"
  | "opensStudy"
  | "closesStudy"
  | "opensBackgrounds"
  | "opensExclusions"
  | "opensHigherGrade"
  | "opensNegation"
  | "closesNegation";

/** A node in a trie of phrases, with one word per edge. */
interface Phrase {
  meaning?: Meaning;
  next?: Map<number, Phrase>;
}

const endsSentence = /[;•\n]|\w{3}\.\s/;
const restOfSentence = /[^•\n]{0,1500}?(?:\w\.\s|; +or +\(?\d|[•\n]|$)/y;

function sentenceFrom(text: string, start: number): string {
  restOfSentence.lastIndex = start;
  return restOfSentence.exec(text)?.[0] ?? "";
}

/** Whether a sentence lists many alternative backgrounds, as civil-service notices do. None of them is required. */
function listsAlternatives(sentence: string): boolean {
  return sentence.slice(0, Math.max(0, sentence.lastIndexOf(" or "))).split(",").length > 4;
}

/**
 * Builds a function that returns a text's distinct skills, sorted. The longest match wins: "SQL Server" is not also
 * "SQL". In boilerplate (fields of study, long lists of backgrounds) only tools count. Negated clauses and the
 * requirements of a higher grade are ignored.
 */
export function skillFinder(userSkills: Config["skills"] = {}): (text: string) => string[] {
  const words = new Tokenizer();
  const firstWords: Phrase[] = [];
  const stepTo = (index: number): number => words.ids[index]! * 2 + words.breaks[index]!;

  function learn(text: string, meaning: Meaning): void {
    const count = words.read(text, true);
    if (count === 0) return;
    let phrase = (firstWords[words.ids[0]!] ??= {});
    for (let index = 1; index < count; index++) {
      const next = (phrase.next ??= new Map<number, Phrase>());
      phrase = next.get(stepTo(index)) ?? {};
      next.set(stepTo(index), phrase);
    }
    phrase.meaning = meaning;
  }

  for (const text of wording.notSkills) learn(text, "notSkill");
  for (const text of wording.studyOpeners) learn(text, "opensStudy");
  for (const text of wording.studyClosers) learn(text, "closesStudy");
  for (const text of wording.backgroundOpeners) learn(text, "opensBackgrounds");
  for (const text of wording.exclusionOpeners) learn(text, "opensExclusions");
  for (const text of wording.higherGradeOpeners) learn(text, "opensHigherGrade");
  for (const text of wording.negationOpeners) learn(text, "opensNegation");
  for (const text of wording.negationClosers) learn(text, "closesNegation");
  for (const spelling of dictionary(userSkills).values()) {
    if (spelling.care !== "neverInText") learn(spelling.text, spelling);
  }

  return (text) => {
    const count = words.read(text);
    const {ids, starts, ends} = words;
    const mentions: Mention[] = [];
    // The last position known to be inside a sentence about a degree; -1 outside one.
    let study = -1;
    let boilerplateEnd = 0;
    let negationEnd = 0;
    for (let first = 0; first < count; first++) {
      if (ids[first] === 0) continue;
      let phrase = firstWords[ids[first]!];
      let meaning: Meaning | undefined;
      const start = starts[first]!;
      for (let index = first; phrase; phrase = ++index < count ? phrase.next?.get(stepTo(index)) : undefined) {
        if (phrase.meaning) [meaning, first] = [phrase.meaning, index];
      }
      if (meaning === "opensStudy") study = start;
      else if (meaning === "closesStudy") study = -1;
      else if (meaning === "opensBackgrounds") {
        const rest = sentenceFrom(text, start);
        if (listsAlternatives(rest)) boilerplateEnd = start + rest.length;
      } else if (meaning === "opensNegation") negationEnd = Math.max(negationEnd, negatedUntil(text, start));
      else if (meaning === "opensHigherGrade") negationEnd = Math.max(negationEnd, higherGradeUntil(text, start));
      else if (meaning === "closesNegation" || meaning === "opensExclusions") {
        const from = negatedFrom(text, start);
        while (mentions.length > 0 && mentions.at(-1)!.start >= from) mentions.pop();
        if (meaning === "opensExclusions") negationEnd = start + sentenceFrom(text, start).length;
      } else if (meaning && meaning !== "notSkill" && start >= negationEnd) {
        if (study >= 0) study = endsSentence.test(text.slice(study, start)) ? -1 : start;
        const end = ends[first]!;
        const isField = study >= 0 && !/ (?:experience|skills)/i.test(text.slice(start, end + 11));
        if (meaning.isTool || (!isField && start >= boilerplateEnd)) mentions.push({spelling: meaning, start, end});
      }
    }
    return [...new Set(meantAsSkills(text, mentions).map(({spelling}) => spelling.skill))].sort();
  };
}
