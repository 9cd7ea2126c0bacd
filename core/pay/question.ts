import {wordsOf} from "../search/search-index.js";

/** The fields of the page's form, and of its address. `per` is the period in which to show pay. */
export const questionKeys = ["job", "place", "years", "offer", "per"] as const;

export type Question = Partial<Record<(typeof questionKeys)[number], string>>;

const yearCount = /\b(\d{1,2}(?:\.\d)?)(?:\s*-\s*\d+)?\s*\+?\s*/;
const yearWords = /(?:years?|yrs?|yoe)\b['’]?(?:\s+of)?(?:\s+exp\w*)?/;
const yearsPhrase = new RegExp(`${yearCount.source}${yearWords.source}|\\bno experience`, "i");
/** A number with a currency's sign, a "k", or at least four digits. */
const sumOfMoney = /(?:\p{Sc}\s?\d[\d,.]*k?|\b\d[\d,.]*k\b|\b\d[\d,.]{3,})/u;
const perPeriod = /\s*(?:\/|an? |per )\s*(?:hour|hr?|month|mo|year|yr)\b/;
const offerPhrase = new RegExp(`${sumOfMoney.source}(?:${perPeriod.source})?`, "iu");

/** Splits "What does an accountant earn in Chicago with 5 years?" into the form's fields. */
export function splitQuestion(text: string, fillers: string[]): Question {
  const years = yearsPhrase.exec(text);
  const withoutYears = text.replace(yearsPhrase, " ");
  const [job = "", ...places] = withoutYears.replace(offerPhrase, " ").split(/\s(?:in|near|around)\s/i);
  const trimmed = (phrase: string): string => {
    const parts = phrase.split(/[\s?!]+/);
    // In capitals, "IN" and "OR" are states.
    const counts = (part: string): boolean =>
      /^(IN|OR|ME|HI)\b/.test(part) || wordsOf(part).some((word) => !fillers.includes(word));
    return parts
      .slice(parts.findIndex(counts), parts.findLastIndex(counts) + 1)
      .join(" ")
      .replace(/[,.;]+$/, "");
  };
  return {
    job: trimmed(job),
    place: trimmed(places.join(" ")),
    years: years ? (years[1] ?? "0") : "",
    offer: offerPhrase.exec(withoutYears)?.[0] ?? ""
  };
}

/** The query string that asks a question. */
export function questionSearch(question: Question): string {
  const search = new URLSearchParams(questionKeys.flatMap((key) => (question[key] ? [[key, question[key]]] : [])));
  return search.size > 0 ? `?${search}` : "";
}

/** Reads "95,000", "$95k", "3.500", "12 lakh" or "22.50/hr". `period` is set only if the text names one. */
export function parseOffer(text: string): {amount: number; period?: string} | undefined {
  const [, digits, unit = ""] =
    /(\d[\d.,\s]*)(k|m|l|lpa|lakhs?)?(?![a-z\d])/i.exec(text.replace(/(\d)(?=[hy]|mo|p)/i, "$1 ")) ?? [];
  // A separator before the last one or two digits is a decimal point. Any other groups thousands.
  const [, whole = "", fraction = ""] = /^(.*?)(?:[.,](\d{1,2}))?$/.exec(digits?.trim() ?? "")!;
  const amount =
    Number(`${whole.replace(/\D/g, "")}.${fraction}`) *
    ({k: 1e3, l: 1e5, m: 1e6}[unit.toLowerCase()[0] as string] ?? 1);
  const named = {
    hour: /hour|\bp?hr?\b/i,
    day: /day|daily/i,
    week: /week|wk/i,
    month: /\bmo|pcm/i,
    year: /year|yr|annu|lpa/i
  };
  const period = Object.entries(named).find(([, pattern]) => pattern.test(text.replace(/\d/g, " ")))?.[0];
  return amount > 0 && !/^\s*[-−]/.test(text) ? {amount, period} : undefined;
}
