import {ownVocabulary, perLanguage, withOptionalAccents, type Language} from "../vocabulary.js";
import {placesCalled} from "./place-names.js";

/** Matches anywhere but between two letters of a script that puts spaces between words. */
const boundary = String.raw`(?!(?<=[\p{sc=Latn}\p{sc=Cyrl}])[\p{sc=Latn}\p{sc=Cyrl}])`;

const rewritesOf = perLanguage((language) =>
  ownVocabulary("places", language)
    .pairs("rewrites")
    .map(([pattern, replacement = ""]) => ({
      pattern: new RegExp(`${boundary}(?:${withOptionalAccents(pattern)})${boundary}`, "giu"),
      replacement
    }))
);

/** Rewrites a language's ways of writing a place: "75 - Paris 15e" becomes "Paris, FR-75". */
export function inEnglishForm(cell: string, language?: Language): string {
  return rewritesOf(language).reduce((text, {pattern, replacement}) => text.replace(pattern, replacement).trim(), cell);
}

const longestName = 12;
/** After a name, these make it a district or a street: 朝阳区 is in Beijing, and 朝阳 is a city far away. */
const smallerUnit = /^(?:[区區路街]|구$)/;

/**
 * Splits a Chinese, Japanese or Korean address, which starts with its largest area and needs no spaces, into parts from
 * the smallest: 广东省深圳市南山区 gives 深圳市 and 广东省. Null for other text, or if it starts with no known name.
 */
export function splitEastAsian(text: string): string[] | null {
  const parts: string[] = [];
  const trimmed = (some: string): string => some.replace(/^\P{L}+/u, "");
  for (let rest = trimmed(text); /^[\p{sc=Han}\p{sc=Hang}\p{sc=Hira}]/u.test(rest);) {
    const word = /^\p{L}+/u.exec(rest)![0];
    const prefixes = Array.from({length: Math.min(longestName, word.length)}, (_, last) => word.slice(0, last + 1));
    const name = prefixes.findLast(
      (each) => placesCalled(each).length > 0 && !smallerUnit.test(word.slice(each.length))
    );
    if (!name) return parts.length > 0 ? [word, ...parts] : null;
    parts.unshift(name);
    if (placesCalled(name).some(({city}) => city !== undefined)) break;
    rest = trimmed(rest.slice(name.length));
  }
  return parts.length > 0 ? parts : null;
}
