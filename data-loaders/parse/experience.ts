import {inEnglish} from "./glossary.js";
import {numberWords} from "./number.js";
import type {Qualification} from "./requirements/routes.js";
import {english, firstMatch, perLanguage, vocabulary} from "./vocabulary.js";

export interface Years {
  low: number | null;
  high: number | null;
}

const maxYears = 50;
const number = `(\\d{1,2}(?:[.,]\\d+)?|${numberWords.join("|")})(?: ?\\(\\d+\\+?\\))?`;
const span = `${number}(?: ?(?:[-–—]|to|or) ?${number})? ?(?:\\+|plus|or more)?[ -]?`;
const cellPattern = new RegExp(`(?<![\\w.,-])${span}(?:(y)|(mo)|(?![\\d.,]))`, "i");

const unit = /\b(?:years?|yrs?|months?)\b|(?<=\d)(?:years?|yrs?)\b/gi;
const amount = new RegExp(
  `(?<![\\w,$]|\\d\\.)(?<!(?:last|past|within|including|including at least|over the|for over|for more than) )${span}(?:(years?|yrs?)|(months?))$`,
  "i"
);
/** A lookahead for "experience" in the sentence. Rejects "18 years of age", "a four-year degree", "one year of which". */
const ofExperience = new RegExp(
  "(?! (?:of age|old|ago|of (?:college|high school|study|education|which|th(?:is|at|ese|ose))\\b))" +
    "(?!\\W{0,2}(?:high school|college|degree|university|bachelor|accredited|program|contract))" +
    "(?![^.;\\n]{0,150}(?:plus|and) sufficient)" +
    "(?=[^.;:\\n\\d]{0,100}?\\b(?:experience|exp\\b))",
  "iy"
);
const experienceLabel = /experience\W{0,3}(?:required\W{0,3}|of |at least |minimum )*$/i;
const half = /,? (?:and|&) (?:one[- ]|a )?half(?: \([^()]*\))?(?= \w+$)/i;
/** An alternative requirement may omit the word "experience": "or 3 years with a master's". */
const withDegree = / (?:with|and|plus) an? (?:bachelor|master|ph\.?d|doctor|associate|[BM]\.?[AS]\b)/iy;

/** A cell of years: "3", "3-5 years", "5+", "6 months". */
export function parseYears(cell: string, language = english): Years | null {
  const text = inEnglish(cell, "years", language);
  if (/^(?:no experience|fresher|less than (?:1|one|a) year)/i.test(text)) return {low: 0, high: null};
  const years = yearsOf(cellPattern.exec(text.slice(0, 100)));
  return years && /^(?:up to|less than|under|<)/i.test(text) ? {low: 0, high: years.low} : years;
}

/** Each span of experience that a description names. */
export function yearsIn(text: string): Qualification[] {
  const qualifications: Qualification[] = [];
  for (const {index, 0: word} of text.matchAll(unit)) {
    const end = index + word.length;
    const written = text.slice(Math.max(0, index - 70), end);
    const whole = written.replace(half, "");
    ofExperience.lastIndex = withDegree.lastIndex = end;
    const isExperience = ofExperience.test(text) || withDegree.test(text);
    const match = isExperience || /experience/i.test(whole) ? amount.exec(whole) : null;
    if (!match || !(isExperience || experienceLabel.test(whole.slice(0, match.index)))) continue;
    const years = yearsOf(match);
    // Over 20 years is usually the company's own age.
    if (!years || years.low! > 20) continue;
    const low = years.low! + (whole === written ? 0 : 0.5);
    qualifications.push({start: end - written.length + match.index, end, years: {low, high: years.high}});
  }
  return qualifications;
}

function yearsOf(match: RegExpExecArray | null): Years | null {
  if (!match) return null;
  const [low, high = null] = [match[1], match[2]]
    .filter((word) => word !== undefined)
    .map((word) => (/\d/.test(word) ? Number(word.replace(",", ".")) : numberWords.indexOf(word.toLowerCase())))
    .map((value) => (match[4] ? Math.round((value / 12) * 100) / 100 : value))
    .sort((a, b) => a - b);
  return (high ?? low!) <= maxYears ? {low: low!, high} : null;
}

const sourceLevels = perLanguage((language) => vocabulary("levels", language).rules);

/** A source's own level: "Entry level", "Mid-Senior level", "Director". */
export function parseLevel(text: string, language = english): string | null {
  return firstMatch(text, sourceLevels(language));
}

const titleLevels = vocabulary("title-levels").rules;

const titles = vocabulary("titles");
const headWords = titles.pattern("heads something");
const headsNothing = titles.pattern("heads nothing", "gi");

export function levelInTitle(title: string): string | null {
  const level = firstMatch(title.replace(headsNothing, ""), titleLevels);
  return level !== "Entry" && headsSomething(title) ? "Principal" : level;
}

/** Whether a title is an executive's, such as a director's. Their assistant's is not, nor is an art director's. */
export function headsSomething(title: string): boolean {
  if (!headWords.test(title)) return false;
  const own = title.replaceAll("’", "'").replace(headsNothing, "");
  return headWords.test(own) && firstMatch(own, titleLevels) !== "Entry";
}
