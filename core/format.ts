import {moneyWriters} from "./money.js";

/** Every number that a reader sees is written by one of these. */
const whole = new Intl.NumberFormat("en-US", {maximumFractionDigits: 0});
const upToTwo = new Intl.NumberFormat("en-US", {maximumFractionDigits: 2});

/** Puts a true minus sign in front, and none on what rounds to zero. */
function withSign(value: number, digits: string, plus = ""): string {
  return `${/[1-9]/.test(digits) ? (value < 0 ? "−" : plus) : ""}${digits}`;
}

function percentDigits(value: number): string {
  const size = Math.abs(value) * 100;
  // Nearly all is not all.
  if (size > 99 && size < 100) return `${Math.min(size, 99.9).toFixed(1)}%`;
  return `${size.toFixed(size > 0 && size < 9.95 ? 1 : 0)}%`;
}

const plainFormats = {
  /** 32,479 */
  count: (value: number): string => withSign(value, whole.format(Math.abs(value))),
  /** 0.183 as 18% */
  percent: (value: number): string => withSign(value, percentDigits(value)),
  /** 0.183 as +18% */
  change: (value: number): string => withSign(value, percentDigits(value), "+"),
  /** A difference of two shares: 0.012 as +1.2 pts */
  points: (value: number): string => withSign(value, `${(Math.abs(value) * 100).toFixed(1)} pts`, "+"),
  /** 2.4× */
  ratio: (value: number): string => `${value.toFixed(1)}×`,
  /** 0.92 */
  decimal: (value: number): string => withSign(value, Math.abs(value).toFixed(2)),
  /** 1,234.5 */
  number: (value: number): string => withSign(value, upToTwo.format(Math.abs(value)))
};

export type PlainFormatName = keyof typeof plainFormats;

/** `dollars` and `exactDollars` are other names for the first two: they too show the site's currency. */
const moneyFormatNames = ["money", "exactMoney", "dollars", "exactDollars"] as const;

export type FormatName = PlainFormatName | (typeof moneyFormatNames)[number];

export const formatNames: readonly string[] = [...moneyFormatNames, ...Object.keys(plainFormats)];

export function isMoney(name: string | undefined): boolean {
  return moneyFormatNames.some((each) => each === name);
}

function isNumber(value: unknown): value is number {
  return typeof value === "number" && Number.isFinite(value);
}

/**
 * A query's number as a page gets it, from either engine: to twelve digits, so that the order in which threads add
 * cannot change it, and null for NaN and infinity.
 */
export function settledNumber(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));
}

/** A dash stands where there is no number, so that no page can show NaN. */
export function format(value: unknown, name: PlainFormatName = "number"): string {
  return isNumber(value) ? plainFormats[name](value) : "–";
}

export type Format = (value: unknown, name?: FormatName) => string;

/** `format`, with money too: £58K or £57,925. */
export function formatIn(currency: string): Format {
  const {short, exact} = moneyWriters(currency);
  return (value, name) => {
    if (!isMoney(name) || !isNumber(value)) return format(value, name as PlainFormatName);
    return withSign(value, (name!.startsWith("exact") ? exact : short)(Math.abs(value)));
  };
}

/** "1 posting", "2,946 postings" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${format(count, "count")} ${count === 1 ? one : many}`;
}

const dateWriters: Partial<Record<"day" | "month", Intl.DateTimeFormat>> = {};

/** An ISO date as "Jun 2, 2024", or as "Jun 2024". */
export function formatDate(iso: string, precision: "day" | "month" = "day"): string {
  const day = precision === "day" ? "numeric" : undefined;
  dateWriters[precision] ??= new Intl.DateTimeFormat("en-US", {timeZone: "UTC", year: "numeric", month: "short", day});
  const time = Date.parse(iso.slice(0, 10));
  return Number.isNaN(time) ? "–" : dateWriters[precision].format(time);
}

/** The months of two days, and those between: "Jan–Jun 2023". */
export function formatMonths(from: string, to: string): string {
  const [first, last] = [formatDate(from, "month"), formatDate(to, "month")];
  if (first === last) return first;
  return `${first.endsWith(last.slice(-4)) ? first.slice(0, -5) : first}–${last}`;
}

/** `experience_level` as "Experience level". */
export function inWords(name: string): string {
  return name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}

const conjunction = new Intl.ListFormat("en-GB");

/** "a, b and c" */
export function listOf(items: string[]): string {
  return conjunction.format(items);
}
