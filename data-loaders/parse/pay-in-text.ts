import {currenciesOf, currencyIn, dollarSizedCurrencies} from "./currency.js";
import {inEnglish} from "./glossary.js";
import {figuresIn, lakhWords, formsRange, type Amount} from "./pay-amounts.js";
import {lastClause, payScore} from "./pay-context.js";
import {parsePay, payBasis, type ParsedPay} from "./pay.js";
import {otherPeriod, periodIn, type Period} from "./period.js";
import {english, inSequence, type Language} from "./vocabulary.js";

export type DescribedPay = ParsedPay & {has_dollar: boolean};

/** A prefilter for SQL: only descriptions that match it are parsed for pay. */
export const moneyPattern =
  "[$£€₹]|&(amp;)?(#36|#x24|dollar|pound|euro)|USD|GBP|EUR|CAD|AUD|NZD|SGD|CHF|INR|PLN|SEK|AED|JPY|HKD|ZAR|MXN|Rs[. \\d]|Euro\\b|LPA|[Ll]akh|[Ll]acs|zł" +
  "|\\d[kK]? ?(-|–|to) ?\\d{2,3}[kK]";

const signBefore = /(?:\b[A-Z]{3} ?)?(?:\b[A-Z]{1,3})?\p{Sc} ?$|\b(?:[A-Z]{3}|Rs\.?) ?$/u;
const endsInLakh = new RegExp(`${lakhWords}$`, "i");
const signAfter = /^ ?(?:[€£](?! ?\d)|[A-Z]{3}\b|[Ee]uros?\b|zł|kr\b)/;
/** The words after an amount that may name its period: " USD per hour", "/yr", " brutto/Jahr". */
const unitPattern = inSequence(
  "u",
  /^\+?(?: ?\(?(?:[A-Z]{3}|\p{Sc}|gross|brutto|brut|base)\)?){0,2}\+? *\(?/u,
  /(?:\/|[Pp]er |[Aa]n? |pro |par |every )? ?(?:bi-|semi-)?[\p{L}./]+/u
);
/** Prose between the ends of a range: "$136,000/year in our lowest market up to $223,400". */
const proseSeparator = /^[^\d.;]{0,70}?\b(?:up to|to a max|max(?:imum)?\b|high end)[^\d.;]{0,30}$/i;
/** Scrapers drop line breaks: "per hourExpected hours". */
const lostLineBreak = /(?<=[a-z]{2}[.)]?|\d[kK]?)(?=[A-Z][a-z]{2})/g;

/** A pay band's midpoint, which is removed so that the minimum and maximum form a range. */
const midpoint = /\bmid(?:-?point)?:? ?\p{Sc}[\d,.]+k?(?=[^\d]{0,20}\bmax)/giu;

/** Plausible pay for each period, in currencies worth about a dollar. Other amounts are fees, allowances or budgets. */
const plausible: Record<Period, [number, number]> = {
  hour: [7, 400],
  day: [60, 2500],
  week: [300, 10_000],
  biweek: [600, 20_000],
  month: [1200, 40_000],
  year: [15_000, 900_000]
};

/** The pay that a description states: the first of its highest-scoring amounts. */
export function payInText(description: string, language = english): DescribedPay | null {
  const text = inEnglish(description.replace(lostLineBreak, "\n"), "pay", language).replace(midpoint, "");
  const figures = figuresIn(text);
  let best: {pay: DescribedPay; weight: number} | undefined;
  for (let at = 0; at < figures.length; at++) {
    const [first, next] = [figures[at]!, figures[at + 1]];
    const isRange = next !== undefined && areRangeEnds(text, first, next);
    const found = readMention(text, first, isRange ? next : first, language);
    if (found && isRange) at++;
    if (found && found.weight > (best?.weight ?? 0)) best = found;
  }
  return best?.pay ?? null;
}

function areRangeEnds(text: string, first: Amount, next: Amount): boolean {
  if (next.start - first.end > 110) return false;
  const separator = text.slice(first.end, next.start);
  if (/\b(?:plus|with|bonus|OTE)\b|\+|^, /i.test(separator)) return false;
  const [from, to] = [first, next].map(({digits, scale}) => Number(digits.replaceAll(",", "")) * scale);
  // A smaller second figure with no currency sign is not a range: "$25 - 40 hours", "$60,000 - 5 days a week".
  if (to! < from! && !/\p{Sc}/u.test(separator) && first.scale === 1) return false;
  return formsRange(text, first, next) || (proseSeparator.test(separator) && to! > from! && to! < 4 * from!);
}

/** Parses and scores an amount or range. Null if it is not money; the weight is 0 if it is money but not pay. */
function readMention(
  text: string,
  first: Amount,
  last: Amount,
  language: Language
): {pay: DescribedPay; weight: number} | null {
  const lead = text.slice(Math.max(0, first.start - 220), first.start);
  const after = text.slice(last.end, last.end + 70);
  const separator = text.slice(first.end, last.start);
  const sign = [signBefore.exec(lead.slice(-10))?.[0], signAfter.exec(after)?.[0], /\p{Sc}/u.exec(separator)?.[0]]
    .filter((each) => each && (each.includes("$") || currencyIn(each)))
    .join(" ");
  const ends = [...new Set([first, last])].map(({start, end}) => text.slice(start, end)).join(" - ");
  // A range that is labelled as pay needs no currency sign: "Salary: 60k - 75k".
  const isNamedRange =
    first !== last && /k$/i.test(ends) && /\b(?:salary|pay|compensation|base)(?: range)?\W{1,4}$/i.test(lead);
  if (!sign && !isNamedRange && !endsInLakh.test(ends)) return null;
  if (/^\+?[BM]{1,2}\b|^[+-] ?[mb]illion/i.test(after)) return null;

  const before = lastClause(lead);
  const bound = first === last ? (/\b(up to|from|at least|minimum of) \S{0,4}$/i.exec(before)?.[1] ?? "") : "";
  // Pay rarely has three decimals, so a dot before three digits is a thousands separator.
  const hasDottedThousands = (sign.includes("$") && language === english ? /\.000\b/ : /\d\.\d{3}\b/).test(ends);
  const read = parsePay(`${bound} $${ends}`, hasDottedThousands ? "," : ".");
  if (!read) return null;
  const pay = {...read, currency: currencyIn(sign) ?? read.currency, has_dollar: sign.includes("$")};

  const unit = unitPattern.exec(after)?.[0] ?? "";
  const stated = read.period ?? namedPeriod(unit) ?? namedPeriod(unitPattern.exec(separator)?.[0] ?? "");
  const period = otherPeriod.test(unit)
    ? undefined
    : choosePeriod(pay, stated, namedPeriod(before.slice(-70)), language);
  if (period === undefined) return {pay, weight: 0};
  const rest = after.slice(namedPeriod(unit) ? unit.length : 0);
  const isExact = /\.\d\d$/.test(ends);
  const weight = payScore({before, after: rest, isRange: first !== last, isExact, stated, period});
  const basis = payBasis(before.slice(-40).split(/\d/).at(-1)!, rest.slice(0, 25).split(/[.\n]/)[0]!);
  return {pay: {...pay, ...basis, period}, weight};
}

function namedPeriod(text: string): Period | null {
  return periodIn(text.replace(/salar\w+/gi, ""));
}

/**
 * The period for which the amount is plausible pay. Undefined if none fits. Null if the text states none and a later
 * step should infer it, as for a figure that looks hourly.
 */
function choosePeriod(
  {single, low, high, currency}: ParsedPay,
  stated: ParsedPay["period"],
  named: Period | null,
  language: Language
): Period | null | undefined {
  const amounts = [single, low, high].filter((amount) => amount !== null);
  if (stated === "other") return undefined;
  if (!dollarSizedCurrencies.includes(currenciesOf(currency ?? "$")[0]!))
    return stated ?? named ?? (language !== english ? null : amounts[0]! >= 1e5 ? "year" : undefined);
  const fits = (period: Period): boolean =>
    amounts.every((amount) => amount >= plausible[period][0] && amount <= plausible[period][1]);
  if (stated) return fits(stated) ? stated : undefined;
  if (named && fits(named)) return named;
  return fits("year") ? "year" : fits("hour") && named !== "year" ? null : undefined;
}
