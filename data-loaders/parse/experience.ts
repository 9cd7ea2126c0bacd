import {firstMatch, vocabulary} from "./vocabulary.js";

export interface Years {
  low: number | null;
  high: number | null;
}

const mostYears = 50;
const numberWords =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty".split(
    " "
  );
const number = `(\\d{1,2}(?:[.,]\\d+)?|${numberWords.join("|")})(?: ?\\(\\d+\\+?\\))?`;
const span = `${number}(?: ?(?:[-–—]|to|or) ?${number})? ?(?:\\+|plus|or more)?[ -]?`;
const cellPattern = new RegExp(`(?<![\\w.,-])${span}(?:(y)|(mo)|(?![\\d.,]))`, "i");

/** Years, then "experience" in the same sentence: not "18 years of age", nor "a four-year degree". */
const askPattern = new RegExp(
  `(?<![\\w.,$])(?<!(?:last|past|within|over the|for over|for more than) )${span}(?:(years?|yrs?)|(months?))\\b` +
    "(?! (?:of age|old|ago|of (?:college|high school|study|education)))" +
    "(?!\\W{0,2}(?:high school|college|degree|university|bachelor|accredited|program|contract))" +
    "(?=[^.;:\\n\\d]{0,100}?\\b(?:experience|exp\\b))",
  "i"
);
const labelledPattern = new RegExp(
  `experience\\W{0,3}(?:required\\W{0,3}|of |at least |minimum )*${span}(?:(years?|yrs?)|(months?))\\b`,
  "i"
);

/** A cell of years: "3", "3-5 years", "5+", "6 months". */
export function parseYears(text: string): Years | null {
  if (/^(?:no experience|fresher|less than (?:1|one|a) year)/i.test(text)) return {low: 0, high: null};
  const years = yearsOf(cellPattern.exec(text.slice(0, 100)));
  return years && /^(?:up to|less than|under|<)/i.test(text) ? {low: 0, high: years.low} : years;
}

/** The first experience that a description asks for. */
export function yearsAskedIn(text: string): Years | null {
  const years = yearsOf(askPattern.exec(text) ?? labelledPattern.exec(text));
  // More is a company's boast of its own age.
  return years && years.low! <= 20 ? years : null;
}

function yearsOf(match: RegExpExecArray | null): Years | null {
  if (!match) return null;
  const [low, high = null] = [match[1], match[2]]
    .filter((word) => word !== undefined)
    .map((word) => (/\d/.test(word) ? Number(word.replace(",", ".")) : numberWords.indexOf(word.toLowerCase())))
    .map((value) => (match[4] ? Math.round((value / 12) * 100) / 100 : value))
    .sort((a, b) => a - b);
  return (high ?? low!) <= mostYears ? {low: low!, high} : null;
}

const sourceLevels = vocabulary("levels").rules;

/** A source's own level: "Entry level", "Mid-Senior level", "Director". */
export function parseLevel(text: string): string | null {
  return firstMatch(text, sourceLevels);
}

const titleLevels = vocabulary("title-levels").rules;

export function levelInTitle(title: string): string | null {
  return firstMatch(title, titleLevels);
}
