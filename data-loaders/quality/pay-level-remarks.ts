/** The notes and warnings that quote amounts of pay, and so are not published where pay is withheld. */
import {counted, formatIn} from "../../core/format.js";
import type {PayQuality} from "../../core/quality.js";
import {dollarSizedCurrencies} from "../parse/currency.js";

export function boundsNotes({quoted, currency, thresholds}: PayQuality): string[] {
  if (quoted === 0 || currency === "USD") return [];
  const [min, max] = [thresholds.minSalary, thresholds.maxSalary].map((pay) => formatIn(currency)(pay, "exactMoney"));
  return [`Pay is valid from ${min} to ${max} a year. These bounds come from the data, unless "thresholds" sets them.`];
}

/** Warns of each pay period whose median suggests that the figures are for another period. */
export function periodWarnings({byPeriod, currency, thresholds}: PayQuality): string[] {
  // Outside US dollars the bounds come from the data, so they cannot catch a file that is all monthly.
  const minAnnualMedian = currency === "USD" ? 0 : dollarSizedCurrencies.includes(currency) ? 10_000 : 60_000;
  const remedy = (period: string): string => `set {"columns": {"pay_period": "'${period}'"}} in the configuration.`;
  return byPeriod.flatMap(({period, postings, median}) => {
    const comesTo = `comes to a median of ${formatIn(currency)(median, "exactMoney")} a year in ${counted(postings, "posting")}.`;
    if (period === "year")
      return median < minAnnualMedian ? `Annual pay ${comesTo} If the figures are monthly, ${remedy("month")}` : [];
    if (median <= thresholds.highOutlier) return [];
    return `Pay by the ${period} ${comesTo} If the figures were already annual, ${remedy("year")}`;
  });
}
