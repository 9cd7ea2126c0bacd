import {currencyIn} from "./currency.js";
import {numberPattern, parseNumber, type DecimalMark} from "./number.js";
import {spellOutPay} from "./pay-record.js";
import {otherPeriod, periodIn, type Period} from "./period.js";
import {inSequence, vocabulary} from "./vocabulary.js";

/** What a cell says of pay: one figure, or one or both ends of a range. */
export interface Pay {
  single: number | null;
  low: number | null;
  high: number | null;
  period: Period | "other" | null;
  currency: string | null;
}

interface Amount {
  digits: string;
  scale: number;
  start: number;
  end: number;
}

const words = vocabulary("pay");
const longestCell = 300;
const widestRange = 100;
const amountPattern = new RegExp(`(${numberPattern})(?: ?(k|m|million|thousand)(?![a-z]))?`, "gi");
const notMoney = /^ ?(?:%|hours|hrs|days|weeks|months|years|(?:sign(?:ing|[- ]?on) |relocation )?bonus(?! eligib))/i;
/** What may stand between the ends of a range: "/yr - $", " to USD ", " and ". */
const rangeJoint = inSequence(
  "iu",
  /^(?: ?(?:\p{Sc}|[a-z]{3}))?/u,
  /(?: ?(?:\/|per |an? ) ?[a-z]+\.?| [a-z]+ly| ?\(?min\)?)?/,
  / ?(?:[-‐‑‒–—−~,/]+|(?:up )?to|through|and|bis|à|[-–,;/|]? ?max(?:imum)?:?)/,
  / ?(?:[a-z]{0,3} ?\p{Sc}?) ?$/u
);
/** "12-month contract", "+ monthly bonus" and "paid weekly" say nothing of what a figure is for; "+ an hour" does. */
const aside = words.pattern("aside");
const lowWords = words.pattern("bottom");
const highWords = words.pattern("top");
const payWords = words.pattern("pay");

/** The digits of the one or two amounts in a cell, to settle its column's decimal mark. */
export function payDigits(text: string): string[] {
  return amountsIn(spellOutPay(text)).map(({digits}) => digits);
}

/** Reads "$53K-$91K (est.)", "From $20 an hour", "75.000,00". Null where the cell holds no amount of money. */
export function parsePay(cell: string, mark: DecimalMark): Pay | null {
  const text = spellOutPay(cell);
  const [first, second] = amountsIn(text);
  if (!first) return null;
  const [before, after] = [text.slice(0, first.start), text.slice((second ?? first).end)];
  const [from, to] = [parseNumber(first.digits, mark), second && parseNumber(second.digits, mark)];
  if (from === null || to === null) return null;

  const following = `${text.slice(first.end, second?.start ?? first.end)} ${after}`.split(aside)[0]!;
  const preceding = before.split(aside).at(-1)!;
  const period = otherPeriod.test(following)
    ? "other"
    : (periodIn(following) ?? periodIn(preceding.replace(/salary/gi, "")));
  const currency =
    currencyIn(before.slice(-8).replace(/^\p{L}+/u, (word) => (before.length > 8 ? "" : word))) ??
    currencyIn(text.slice(first.end, (second ?? first).end) + " " + (/^\W*\p{L}*\$?/u.exec(after)?.[0] ?? "")) ??
    currencyIn(following.match(/\b[A-Z]{3}\b/g)?.join(" ") ?? "");
  const pay: Pay = {single: null, low: null, high: null, period, currency};

  if (second && to !== undefined) {
    // In "80-100K" the K is for both; in "$900-$1.2K" it is not.
    const scale = first.scale === 1 && from < 1000 && from <= to ? second.scale : first.scale;
    const [low, high] = [from * scale, to * (second.scale === 1 && to < 1000 && to >= from ? scale : second.scale)];
    // The ends of "$50,000 - 60" and "$30/hr - $62,400/yr" are not in one unit.
    return low > 0 && high > 0 && Math.max(low / high, high / low) > widestRange ? null : {...pay, low, high};
  }
  const isNegative = /^\p{Sc}?[-−]\p{Sc}?$/u.test(before) || /^\p{Sc}? ?\(\p{Sc}?[\d.,]+\)$/u.test(text);
  const value = from * first.scale * (isNegative ? -1 : 1);
  if (highWords.test(before)) return {...pay, high: value};
  return lowWords.test(before) || /^\+(?! ?(?:bonus|benefit|comm|equity))/i.test(after)
    ? {...pay, low: value}
    : {...pay, single: value};
}

/** The first amount of money, and the next if the two make a range. "Grade 12" and "401k match" hold none. */
function amountsIn(cell: string): Amount[] {
  const text = cell.slice(0, longestCell);
  const amounts = [...text.matchAll(amountPattern)]
    .map((match) => ({
      digits: match[1]!,
      scale: !match[2] ? 1 : /^m/i.test(match[2]) ? 1e6 : 1000,
      start: match.index,
      end: match.index + match[0].length
    }))
    .filter(({start, end}) => !notMoney.test(text.slice(end)) && !/^401 ?k$/i.test(text.slice(start, end)));
  const signed = amounts.findIndex(({start}) => /\p{Sc} ?$/u.test(text.slice(0, start)));
  const startsRange = (at: number): boolean =>
    at + 1 < amounts.length && rangeJoint.test(text.slice(amounts[at]!.end, amounts[at + 1]!.start));
  const at = signed > 0 && !startsRange(0) ? signed : 0;
  const first = amounts[at];
  if (!first) return [];
  const before = text.slice(0, first.start);
  const isMoney =
    !/\p{L}/u.test(before) ||
    at === signed ||
    currencyIn(before) ||
    [lowWords, highWords, payWords].some((pattern) => pattern.test(before));
  return isMoney ? amounts.slice(at, at + (startsRange(at) ? 2 : 1)) : [];
}
