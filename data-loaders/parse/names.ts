import {cleanText} from "./text.js";
import {vocabulary} from "./vocabulary.js";

const words = vocabulary("names");

/** Acronyms that have a vowel are listed. Short words without one are taken for acronyms unless they are abbreviations. */
const spellings = new Map(
  [...words.list("acronyms"), ...words.list("mixed case")].map((word) => [word.toUpperCase(), word])
);
const abbreviations = words.list("abbreviations");
const minorWords = new Set(words.list("minor words"));

/** Gives a name in capitals title case, keeping acronyms. Any other name stays as it was written. */
export function titleCase(name: string): string {
  if (name !== name.toUpperCase()) return name;
  return name.replace(/[\p{L}\p{N}]+(?:['’&]\p{L}+)?/gu, (word, at: number) => {
    if (word === "NET" && name[at - 1] !== ".") return "Net";
    if (spellings.has(word)) return spellings.get(word)!;
    if (/\d|^.{1,2}&.{1,2}$/.test(word) || (/^[^AEIOUY\P{ASCII}]{1,4}$/u.test(word) && !abbreviations.includes(word))) {
      return word;
    }
    const lower = word.toLowerCase();
    const isInside = name[at - 1] === " " && name[at + word.length] === " ";
    if (isInside && minorWords.has(lower)) return lower;
    return lower.replace(/^\p{L}|(?<=^[od]['’]|&)\p{L}(?=\p{L})/gu, (letter) => letter.toUpperCase());
  });
}

/**
 * A name as it is shown: in title case, and without what a source that cuts long names short leaves hanging. A bracket
 * that never closes loses its last word, which may be half of one.
 */
export function tidyName(name: string): string {
  const [, before, inside] = /^(.*[^\s(])\s*\(([^()]*)$/.exec(name) ?? [];
  const whole = inside?.split(" ").slice(0, -1) ?? [];
  while (whole.length > 0 && (minorWords.has(whole.at(-1)!.toLowerCase()) || !/[\p{L}\p{N}]/u.test(whole.at(-1)!)))
    whole.pop();
  const closed = before && whole.length > 0 ? `${before} (${withoutLooseEnd(whole.join(" "))})` : (before ?? name);
  return titleCase(withoutLooseEnd(closed));
}

function withoutLooseEnd(name: string): string {
  return name.replace(/(?<=[\p{L}\p{N})])(?: ?[,/:|]| [-–—&])$/u, "");
}

/** A rating follows the name on a line of its own, or with a star, or else as a last word that Web 2.0 is not. */
const rating = /\s*[\r\n]\s*[1-5][.,]\d\s*★?\s*$|\s*[1-5][.,]\d\s*(?:★|out of 5 stars)\s*$/;
const looseRating = /(?<=\D{2})(?<!\b(?:web|industry|v|version) ?) ?[1-5]\.\d$/i;

/** A company's name without the rating that job boards glue on. One short word in capitals, as IBM, stays so. */
export function cleanCompany(raw: string, hasRatings: boolean): string | null {
  const text = cleanText(raw.slice(0, -30) + raw.slice(-30).replace(rating, ""));
  const name = text && hasRatings ? text.replace(looseRating, "") : text;
  return name && (/^\S{1,5}$/.test(name) ? name : tidyName(name));
}
