import {clauseAfter, clauseBefore, isOneSubject} from "../clauses.js";
import {vocabulary} from "../vocabulary.js";

const higherGrade = new RegExp(`${vocabulary("requirements").source("higher grade")}.*`, "iy");
const stillWanted =
  /prefer|plus\b|desir|helpful|bonus|benefi|advantage|asset|nice|ideal|\b(?:but|(?:al)?though|while)\b/i;
const turn = /\b(?:but|however|must|just|only|required|necessary|needed)\b|[,:)] (?:we|you|as)\b| [-–—] /i;

/** Where the subject of "… is not required" or "… will not be accepted" starts. A skill that is "a plus" is still wanted. */
export function negatedFrom(text: string, verdict: number): number {
  const subject = clauseBefore(text, verdict, 400).replace(/^.*\((?![^()]*\))/, "");
  const rest = clauseAfter(text, verdict, 50);
  // Before a colon, the verdict is on what follows.
  if (stillWanted.test(subject + rest) || /^[\w ]{0,25}:/.test(rest)) return verdict;
  const ownWords = isOneSubject(subject) ? subject : subject.replace(/.*(?:,| [-–—] )/, "");
  return verdict - ownWords.replace(/.*\b(?:is|are) required\b/i, "").length;
}

/** Where what follows "no experience with …" or "does not involve …" ends. */
export function negatedUntil(text: string, opener: number): number {
  const rest = clauseAfter(text, opener, 300);
  return opener + (turn.exec(rest)?.index ?? rest.length);
}

/** Where the paragraph ends, if it goes on to what a higher grade takes: "To be assigned to Level II, …". */
export function higherGradeUntil(text: string, opener: number): number {
  higherGrade.lastIndex = opener;
  return opener + (higherGrade.exec(text)?.[0].length ?? 0);
}
