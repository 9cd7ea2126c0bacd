import {anyOf, english, ownVocabulary, perLanguage, type Language} from "./vocabulary.js";

/** A section of a language's glossary.txt. */
type Topic = "pay" | "dates" | "years" | "requirements" | "workplace";

const glossaries = perLanguage((language) => {
  const {sections, pairs} = ownVocabulary("glossary", language);
  const compile = ([phrase, meaning = ""]: [string, string?]): [RegExp, string] => [
    new RegExp(anyOf([phrase], language), "gi"),
    ` ${meaning} `
  ];
  return new Map(sections.map(([topic]) => [topic, pairs(topic).map(compile)]));
});

/**
 * Rewrites a language's phrases on one topic in English, so that one parser serves every language: "hace 3 días"
 * becomes "3 days ago". The glossary's entries are applied in order. All other words stay as they are.
 */
export function inEnglish(text: string, topic: Topic, language: Language): string {
  if (language === english) return text;
  let rewritten = text;
  for (const [phrase, meaning] of glossaries(language).get(topic) ?? []) {
    const next = rewritten.replace(phrase, meaning);
    if (next !== rewritten) rewritten = next.replace(/ {2,}/g, " ").trim();
  }
  return rewritten;
}
