import {inEnglish} from "./glossary.js";
import {english, vocabulary} from "./vocabulary.js";

export type Period = "hour" | "day" | "week" | "biweek" | "month" | "year";

const words = vocabulary("pay-periods");
const periods: Period[] = ["biweek", "hour", "day", "week", "month", "year"];

const pattern = new RegExp(
  `(?<![a-z])(?:${periods.map((period) => `(${words.list(period).join("|")})`).join("|")})(?![a-z])`,
  "i"
);

/** Unsupported periods, such as twice a month, which must not be mistaken for monthly or yearly. */
export const otherPeriod = words.pattern("other");

export function periodIn(text: string): Period | null {
  const match = otherPeriod.test(text) ? null : pattern.exec(text);
  return match ? periods[match.slice(1).findIndex(Boolean)]! : null;
}

/** A period column's cell: "Per Hour", "YEARLY", "hours". */
export function parsePeriod(text: string, language = english): Period | null {
  const spaced = inEnglish(text, "pay", language).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  return periodIn(spaced.replace(/^(hour|day|week|month|year)s$/i, "$1"));
}
