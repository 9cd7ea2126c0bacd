export type Period = "hour" | "day" | "week" | "biweek" | "month" | "year";

const spellings: [Period, string][] = [
  ["biweek", "bi-? ?week(?:ly)?|fortnight(?:ly)?|(?:two|2|other) weeks?"],
  ["hour", "hour(?:ly)?|hr|h|ph"],
  ["day", "day|daily|diem|pd"],
  ["week", "week(?:ly)?|wk"],
  ["month", "month(?:ly)?|mo|mth|pm|pcm"],
  ["year", "year(?:ly)?|yr|annual(?:ly|i[sz]ed)?|annum|p\\.?a|salary|salaried"]
];

const pattern = new RegExp(`(?<![a-z])(?:${spellings.map(([, words]) => `(${words})`).join("|")})(?![a-z])`, "i");

/** Twice a month or a year is no period that we convert, and must not pass for once. */
export const otherPeriod =
  /(?:semi|bi|twice a)[- _]?(?:month|annual|year)|(?:per|an?|\/) ?(?:quarter|semester|project|visit|session|mile|shift|course)\b|quarterly/i;

/** The first period that a text names. */
export function periodIn(text: string): Period | null {
  const match = otherPeriod.test(text) ? null : pattern.exec(text);
  return match ? spellings[match.slice(1).findIndex(Boolean)]![0] : null;
}

/** A period column's cell: "Per Hour", "YEARLY", "hours". */
export function parsePeriod(text: string): Period | null {
  const spaced = text.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  return periodIn(spaced.replace(/^(hour|day|week|month|year)s$/i, "$1"));
}
