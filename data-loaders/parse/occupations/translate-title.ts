import {english, ownVocabulary, perLanguage, type Language} from "../vocabulary.js";
import {readOccupationList} from "./occupation-list.js";
import {phraseFinder} from "./phrases.js";
import {phraseKey} from "./title-words.js";
import {wordSplitter, type ForeignWord} from "./foreign-words.js";

/** A word or phrase of a title, in English. One that is not `translated` is as it was written. */
interface Term {
  text: string;
  translated: boolean;
}

const translators = perLanguage(titleTranslator);

/**
 * Rewrites a title word by word in the English of the occupation list, with its head noun last: "Jefa de Ventas Sénior"
 * becomes "senior sales manager". Words that the language's job-titles.txt lacks, such as English ones, are kept.
 */
export function translateTitle(title: string, language: Language): string {
  return language === english ? title : translators(language)(title);
}

/** The entries of a job-titles.txt: a phrase and its English, which may have a second reading for use after a head noun. */
export function readGlossary(language: Language): [phrase: string, readings: string[]][] {
  const lists = ownVocabulary("job-titles", language);
  return lists.sections
    .filter(([heading]) => heading.startsWith("words: "))
    .flatMap(([heading]) => lists.pairs(heading))
    .flatMap(([meant, written]) =>
      written.split(", ").map((phrase): [string, string[]] => [phrase, meant.split(" / ")])
    );
}

function titleTranslator(language: Language): (title: string) => string {
  const glossary = readGlossary(language);
  if (glossary.length === 0) return (title) => title;
  const lists = ownVocabulary("job-titles", language);
  const isHeadFirst = lists.list("grammar").includes("head first");
  const {heads, fields} = readOccupationList();
  const isEnglish = (word: string): boolean => heads.has(phraseKey(word)) || fields.has(phraseKey(word));
  const isHead = (text: string): boolean => heads.has(phraseKey(text)) || heads.has(text.split(" ").at(-1)!);
  const split = wordSplitter(
    lists,
    glossary.map(([phrase]) => phrase),
    isEnglish
  );
  const keyOf = (phrase: string): string =>
    split(phrase)
      .map(({text}) => text)
      .join(" ");
  const findPhrases = phraseFinder(glossary.map(([phrase, readings]) => [keyOf(phrase), readings] as const));

  /** The terms of each part of a title, in the order written. */
  function termsByPart(words: ForeignWord[]): Term[][] {
    const phrases = new Map(findPhrases(words).map((phrase) => [phrase.start, phrase]));
    const parts: Term[][] = [];
    let hasHead = false;
    for (let at = 0; at < words.length; at = phrases.get(at)?.end ?? at + 1) {
      const written = words
        .slice(at, phrases.get(at)?.end ?? at + 1)
        .map((word) => word.written)
        .join(" ");
      const readings = phrases.get(at)?.meaning ?? [written];
      const text: string = readings.at(hasHead ? -1 : 0)!;
      hasHead ||= isHead(text);
      const terms = (parts[words[at]!.part] ??= []);
      const last = terms.at(-1);
      // A run of English words keeps its own order.
      if (text === written && last?.translated === false) last.text += ` ${text}`;
      else terms.push({text, translated: text !== written});
    }
    return parts.filter(Boolean);
  }

  return (title) => {
    const parts = termsByPart(split(title));
    const isEnglishTitle = /^[ -~]*$/.test(title) && !parts.flat().some(({translated}) => translated);
    if (isEnglishTitle) return title;
    return parts.map((terms) => (isHeadFirst ? terms.toReversed() : terms).map(({text}) => text).join(" ")).join(", ");
  };
}
