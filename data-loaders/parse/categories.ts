/** The first category whose pattern matches. */
export function firstMatch(text: string, rules: readonly (readonly [string, RegExp])[]): string | null {
  const words = text.replaceAll("_", " ");
  return rules.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

const remoteTypes = [
  ["Hybrid", /hybrid|partial|partly|flexible|^50(\.0)?%?$/i],
  [
    "On-site",
    /\b(?:not|non|no)(?:\W*| eligible for )(?:remote|telework)|remote(?: work)?\W+(?:no$|false|not (?:allowed|available|possible))|^(?:false|no|n|f|0(\.0)?%?|falsch|faux|falso)$/i
  ],
  [
    "Remote",
    /remote|work from home|\bwfh\b|tele(?:commut|work)|virtual|anywhere|^(?:true|yes|y|t|x|1(\.0)?|100(\.0)?%?|wahr|vrai|verdadero)$/i
  ],
  ["On-site", /on\W?site|in\W?person|office/i]
] as const;

/** Words or a yes-or-no flag. "Not Remote" is On-site. */
export function parseRemoteType(text: string): string | null {
  return firstMatch(text, remoteTypes);
}

const employmentTypes = [
  ["Internship", /\bintern(?:ship)?s?\b|apprentice|\bco-?op\b/i],
  ["Full- or part-time", /full.{0,40}part\W?time|part.{0,40}full\W?time/i],
  ["Full-time", /^\W*full\W?time|^(?:f|ft)$/i],
  ["Part-time", /^\W*part\W?time|^(?:p|pt)$/i],
  ["Contract", /contract|freelance|\b(?:c2c|1099)\b|^(?:ct|fl)$/i],
  ["Temporary", /\btemp(?:orary)?\b|seasonal|per\W?diem|intermittent|fixed\W?term|casual/i],
  ["Part-time", /part\W?time/i],
  ["Full-time", /full\W?time|permanent|regular/i]
] as const;

export function parseEmploymentType(text: string): string | null {
  return firstMatch(text, employmentTypes) ?? (workplaceIn(text) ? null : "Other");
}

/** Job boards also put "Remote" or "Onsite" in a column called job type, alone or after "Full-time". */
export function workplaceIn(employmentType: string): string | null {
  return /remote|hybrid|on\W?site/i.test(employmentType) ? parseRemoteType(employmentType) : null;
}

const postingTypes = [
  ["Internal/External", /internal.*external|external.*internal|^both$/i],
  ["Internal", /internal/i],
  ["External", /external/i]
] as const;

export function parsePostingType(text: string): string | null {
  return firstMatch(text, postingTypes);
}
