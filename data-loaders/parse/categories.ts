import {inEnglish} from "./glossary.js";
import {english, firstMatch, perLanguage, vocabulary} from "./vocabulary.js";

const remoteTypes = vocabulary("remote-types").rules;

/** Parses a workplace type or a boolean flag. "Not Remote" is On-site. */
export function parseRemoteType(text: string, language = english): string | null {
  return firstMatch(inEnglish(text, "workplace", language), remoteTypes);
}

const employmentTypes = perLanguage((language) => vocabulary("employment-types", language).rules);

export function parseEmploymentType(text: string, language = english): string | null {
  return firstMatch(text, employmentTypes(language)) ?? (workplaceIn(text, language) ? null : "Other");
}

/** Job boards also put "Remote" or "Onsite" in a column called job type, alone or after "Full-time". */
export function workplaceIn(employmentType: string, language = english): string | null {
  const text = inEnglish(employmentType, "workplace", language);
  return /remote|hybrid|on\W?site/i.test(text) ? parseRemoteType(text) : null;
}

const postingTypes = vocabulary("posting-types").rules;

export function parsePostingType(text: string): string | null {
  return firstMatch(text, postingTypes);
}
