import type {Config} from "../../../project/config.js";
import {languageOfText} from "../language.js";
import {english} from "../vocabulary.js";
import {confirmMentions, type SkillMention} from "./context.js";
import {dictionary, markers, wording, type Marker, type Spelling} from "./dictionary.js";
import {higherGradeUntil, negatedFrom, negatedUntil} from "./negation.js";
import {Tokenizer} from "./tokenizer.js";

type Meaning = Spelling | Marker;

/** A node in a trie of phrases, with one word per edge. */
interface TrieNode {
  meaning?: Meaning;
  next?: Map<number, TrieNode>;
}

/** So much of a text is enough to tell its language. */
const languageSample = 400;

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

/** The mentions, each needing the evidence that the text's language calls for. One table may mix languages. */
function inLanguageOf(text: string, mentions: SkillMention[]): SkillMention[] {
  if (mentions.every(({spelling}) => spelling.abroad === spelling.ambiguity)) return mentions;
  const start = Math.max(0, (text.length - languageSample) / 2);
  if (languageOfText(text.slice(start, start + languageSample)) === english) return mentions;
  if (languageOfText(text) === english) return mentions;
  return mentions
    .filter(({spelling}) => spelling.abroad !== "neverInText")
    .map((mention) => ({...mention, spelling: {...mention.spelling, ambiguity: mention.spelling.abroad}}));
}

/**
 * Builds a function that returns a text's distinct skills, sorted. The longest match wins: "SQL Server" is not also
 * "SQL". In boilerplate (fields of study, long lists of backgrounds) only tools count. Negated clauses and the
 * requirements of a higher grade are ignored. `onMention` is called for each mention that counts.
 */
export function skillFinder(
  userSkills: Config["skills"] = {}
): (text: string, onMention?: (mention: SkillMention) => void) => string[] {
  const words = new Tokenizer();
  const firstWords: TrieNode[] = [];
  const stepTo = (index: number): number => words.ids[index]! * 2 + words.breaks[index]!;

  function learn(text: string, meaning: Meaning): void {
    const count = words.read(text, true);
    if (count === 0) return;
    let phrase = (firstWords[words.ids[0]!] ??= {});
    for (let index = 1; index < count; index++) {
      const next = (phrase.next ??= new Map<number, TrieNode>());
      phrase = next.get(stepTo(index)) ?? {};
      next.set(stepTo(index), phrase);
    }
    phrase.meaning = meaning;
  }

  for (const marker of markers) for (const text of wording[marker]) learn(text, marker);
  for (const spelling of dictionary(userSkills).values()) {
    if (spelling.ambiguity !== "neverInText") learn(spelling.text, spelling);
  }

  return (text, onMention) => {
    const count = words.read(text);
    const {ids, starts, ends} = words;
    const mentions: SkillMention[] = [];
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
      if (meaning === "studyOpeners") study = start;
      else if (meaning === "studyClosers") study = -1;
      else if (meaning === "backgroundOpeners") {
        const rest = sentenceFrom(text, start);
        if (listsAlternatives(rest)) boilerplateEnd = start + rest.length;
      } else if (meaning === "negationOpeners") negationEnd = Math.max(negationEnd, negatedUntil(text, start));
      else if (meaning === "higherGradeOpeners") negationEnd = Math.max(negationEnd, higherGradeUntil(text, start));
      else if (meaning === "negationClosers" || meaning === "exclusionOpeners") {
        const from = negatedFrom(text, start);
        while (mentions.length > 0 && mentions.at(-1)!.start >= from) mentions.pop();
        if (meaning === "exclusionOpeners") negationEnd = start + sentenceFrom(text, start).length;
      } else if (meaning && meaning !== "notSkills" && start >= negationEnd) {
        if (study >= 0) study = endsSentence.test(text.slice(study, start)) ? -1 : start;
        const end = ends[first]!;
        const isField = study >= 0 && !/ (?:experience|skills)/i.test(text.slice(start, end + 11));
        if (meaning.isTool || (!isField && start >= boilerplateEnd)) mentions.push({spelling: meaning, start, end});
      }
    }
    const confirmed = confirmMentions(text, inLanguageOf(text, mentions));
    if (onMention) confirmed.forEach(onMention);
    return [...new Set(confirmed.map(({spelling}) => spelling.skill))].sort();
  };
}
