import {clauseAfter, clauseBefore, isSingleSubject, withoutParentheticals} from "../clauses.js";
import {vocabulary} from "../vocabulary.js";
import type {Qualification} from "./routes.js";

const words = vocabulary("requirements");
const preferredAfter = words.pattern("preferred, after it");
const preferredBefore = words.pattern("preferred, before it");
const substituteAfter = words.pattern("substitute, after it");
const substituteBefore = words.pattern("substitute, before it");
const required = words.pattern("required");
const bracketedPredicate = new RegExp(
  `\\((?:\\w+ly )?(${words.source("preferred, after it")}|required)[^()]{0,20}\\)`,
  "gi"
);
const headings = new RegExp(
  `^[^\\w\\n]{0,4}(?:(${words.source("heading of preferences")})|${words.source("heading of requirements")}) ?:? *$` +
    `|(${words.source("higher grade")})`,
  "gim"
);
const degreeWords = /degree|master|bachelor|ph\.?d|doctor|\bM(?:BA|S)\b/i;

/** Drops qualifications that are only preferred, are substitutes, or apply to a higher grade of the job. */
export function onlyRequired(qualifications: Qualification[], text: string): Qualification[] {
  if (qualifications.length === 0) return qualifications;
  const sections = [...text.slice(0, qualifications.at(-1)!.end).matchAll(headings)];
  return qualifications.filter((qualification) => {
    const [, preferences, higherGrade] = sections.findLast(({index}) => index < qualification.start) ?? [];
    if (higherGrade) return false;
    const before = withoutParentheticals(clauseBefore(text, qualification.start, 300));
    const after = withoutParentheticals(clauseAfter(text, qualification.end, 500).replace(bracketedPredicate, "$1"));
    if (isSubstitute(qualification, before, after) || isPreferred(before, after)) return false;
    return !preferences || required.test(before) || /^[^,]{0,60} required/i.test(after);
  });
}

function isPreferred(before: string, after: string): boolean {
  const opener = preferredBefore.exec(before);
  if (opener && !required.test(before.slice(opener.index + opener[0].length))) return true;
  const predicate = preferredAfter.exec(after);
  if (!predicate) return false;
  const subject = after.slice(0, predicate.index);
  // In "a degree with a master's preferred" and "experience in the desired field", something else is preferred.
  const isForAnother = /\b(?:with|preferably) (?:an? )?(?:master|advanced|graduate|ph\.?d|mba)|\b(?:the|a|our|your) $/i;
  return isSingleSubject(subject) && !required.test(subject) && !isForAnother.test(subject);
}

/** In "a degree, or four years of experience in lieu", only the years are the substitute. */
function isSubstitute(qualification: Qualification, before: string, after: string): boolean {
  if (substituteBefore.test(before)) return true;
  const predicate = substituteAfter.exec(after);
  if (!predicate) return false;
  const subject = after.slice(0, predicate.index);
  return !required.test(subject) && !(qualification.years ? degreeWords : /experience/i).test(subject);
}
