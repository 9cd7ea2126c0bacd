import {clauseAfter, clauseBefore, isSingleSubject} from "../clauses.js";
import {vocabulary} from "../vocabulary.js";

const higherGrade = new RegExp(`${vocabulary("requirements").source("higher grade")}.*`, "iy");
const stillWanted =
  /prefer|plus\b|desir|helpful|bonus|benefi|advantage|asset|nice|ideal|\b(?:but|(?:al)?though|while)\b/i;
const contrast = /\b(?:but|however|must|just|only|required|necessary|needed)\b|[,:)] (?:we|you|as)\b| [-–—] /i;

/** The start of the text negated by "… is not required" or "… will not be accepted". "A plus" is not a negation. */
export function negatedFrom(text: string, negation: number): number {
  const subject = clauseBefore(text, negation, 400).replace(/^.*\((?![^()]*\))/, "");
  const rest = clauseAfter(text, negation, 50);
  // A negation that ends in a colon applies to what follows it.
  if (stillWanted.test(subject + rest) || /^[\w ]{0,25}:/.test(rest)) return negation;
  const ownWords = isSingleSubject(subject) ? subject : subject.replace(/.*(?:,| [-–—] )/, "");
  return negation - ownWords.replace(/.*\b(?:is|are) required\b/i, "").length;
}

/** The end of the text negated by "no experience with …" or "does not involve …". */
export function negatedUntil(text: string, opener: number): number {
  const rest = clauseAfter(text, opener, 300);
  return opener + (contrast.exec(rest)?.index ?? rest.length);
}

/** The end of a paragraph about a higher grade of the job: "To be assigned to Level II, …". */
export function higherGradeUntil(text: string, opener: number): number {
  higherGrade.lastIndex = opener;
  return opener + (higherGrade.exec(text)?.[0].length ?? 0);
}
