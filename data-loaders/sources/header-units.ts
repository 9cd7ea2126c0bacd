import {currencyIn} from "../parse/currency.js";
import {periodIn, type Period} from "../parse/period.js";
import {headerKey} from "./layout.js";

const periodWords = "annual(?:i[sz]ed|ly)? annum year(?:ly)? month(?:ly)? (?:bi)?week(?:ly)? daily day hour(?:ly)?";
const periodWord = new RegExp(`(?:per)?(${periodWords.replaceAll(" ", "|")})`);
const currencyWord = /(?:in)?(usd|eur|gbp|cad|aud|inr|chf)$/;

export interface HeaderUnits {
  /** The header's key without its units. */
  key: string;
  period: Period | null;
  currency: string | null;
}

/** What the header of a pay column says of its figures: `Hourly Rate (USD)` is a `rate`, by the hour, in dollars. */
export function findUnits(header: string): HeaderUnits {
  const whole = headerKey(header);
  const period = periodIn(periodWord.exec(whole)?.[1] ?? "");
  const rest = whole.replace(periodWord, "");
  const sign = /\p{Sc}/u.exec(header)?.[0];
  const currency = currencyWord.exec(rest)?.[1]?.toUpperCase() ?? (sign ? (currencyIn(sign) ?? "USD") : null);
  const key = rest.replace(currencyWord, "");
  // With no period in its name, a "rate" could be of anything.
  if (key === "rate" && !period) return {key: "", period, currency};
  // LinkedIn's figure is annual, though it stands beside the period that was quoted.
  if (key === "normalizedsalary") return {key, period: "year", currency};
  return {key, period, currency};
}
