import {firstMatch, vocabulary} from "./vocabulary.js";

const remoteTypes = vocabulary("remote-types").rules;

/** Parses a workplace type or a boolean flag. "Not Remote" is On-site. */
export function parseRemoteType(text: string): string | null {
  return firstMatch(text, remoteTypes);
}

const employmentTypes = vocabulary("employment-types").rules;

export function parseEmploymentType(text: string): string | null {
  return firstMatch(text, employmentTypes) ?? (workplaceIn(text) ? null : "Other");
}

/** Job boards also put "Remote" or "Onsite" in a column called job type, alone or after "Full-time". */
export function workplaceIn(employmentType: string): string | null {
  return /remote|hybrid|on\W?site/i.test(employmentType) ? parseRemoteType(employmentType) : null;
}

const postingTypes = vocabulary("posting-types").rules;

export function parsePostingType(text: string): string | null {
  return firstMatch(text, postingTypes);
}
