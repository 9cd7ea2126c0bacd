import {areaOf, type GuidePlace, type Period} from "../../../../core/pay/guide.js";
import type {Row} from "../../../../core/rows.js";
import {inCountry} from "../../context/country-name.js";
import type {PageContext} from "../../context/page-context.js";

export const perPeriod: Record<string, string> = {
  hour: "an hour",
  day: "a day",
  week: "a week",
  biweek: "for two weeks",
  month: "a month",
  year: "a year"
};

/** An amount in full, with cents where it is small enough for them to matter: $18.50, $4,200. */
export function exactAmount(page: PageContext, amount: number): string {
  const cents = Math.round(amount * 100);
  if (amount >= 200 || cents % 100 === 0) return page.format(amount, "exactMoney");
  return `${page.format(Math.floor(cents / 100), "exactMoney")}.${String(cents % 100).padStart(2, "0")}`;
}

/** Writes a year's pay for a period, to three figures: $78K, $6,500, $37.50. */
export function payWriter(page: PageContext, period: Period): (annual: number) => string {
  const count = page.facts.periodsPerYear[period]!;
  return (annual) =>
    period === "year" ? page.format(annual, "money") : exactAmount(page, +(annual / count).toPrecision(3));
}

/** A posting's pay for the period that it was quoted for: "$18–$22 an hour". Empty if it has none. */
export function advertisedPay(page: PageContext, posting: Row): string {
  const {salary_min: low, salary_max: high, salary_avg: pay} = posting as Record<string, number | null>;
  if (!pay) return "";
  const period = String(posting.pay_period) in perPeriod ? String(posting.pay_period) : "year";
  const amounts = low || high ? [low, high].filter((amount) => typeof amount === "number") : [pay];
  const written = new Set(amounts.map((amount) => exactAmount(page, amount / page.facts.periodsPerYear[period]!)));
  const bound = !low === !high ? "" : low ? "From " : "Up to ";
  return `${bound}${[...written].join("–")} ${perPeriod[period]}`;
}

/** A place within a sentence: "in the Chicago, IL area", "in Texas", "done remotely". */
export function inPlace(places: GuidePlace[], at: number): string {
  const {name, kind} = places[areaOf(places, at)]!;
  if (name === "Remote") return "done remotely";
  if (kind === "metro") return `in the ${name} area`;
  return `in ${kind === "city" ? name : inCountry(name)}`;
}
