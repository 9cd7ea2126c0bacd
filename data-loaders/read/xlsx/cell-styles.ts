import {attribute, elements} from "./xml.js";
import {serialOf1970} from "../../parse/date.js";

const formatId = attribute("numFmtId");
const formatCode = attribute("formatCode");

/** The parts of a cell's number format that change the number's meaning. */
export interface CellStyle {
  isDate: boolean;
  /** What to put before the number: a currency's sign or code, or nothing. */
  currency: string;
}

export function cellStyles(styles: string): CellStyle[] {
  const section = (name: string): string => elements(name).exec(styles)?.[2] ?? "";
  const custom = new Map(
    [...section("numFmts").matchAll(elements("numFmt"))].map(([, found]) => [formatId(found!), formatCode(found!)])
  );
  return [...section("cellXfs").matchAll(elements("xf"))].map(([, found]) => {
    const code = custom.get(formatId(found!));
    if (code === undefined) return {isDate: isBuiltInDate(Number(formatId(found!))), currency: ""};
    return {isDate: showsDate(code), currency: currencyShown(code)};
  });
}

/** The currency that `$` means, by hexadecimal Windows locale ID or by country code. */
const dollarLocales = {CAD: ["1009", "C0C", "CA"], AUD: ["C09", "AU"], NZD: ["1409", "NZ"], MXN: ["80A", "MX"]};
const dollars = new Map(Object.entries(dollarLocales).flatMap(([code, locales]) => locales.map((id) => [id, code])));

/** The currency in a number format such as `[$£-809]#,##0` or `#,##0 "€"`. A bare `$` is ambiguous, and is ignored. */
function currencyShown(code: string): string {
  const [, named, locale = ""] = /\[\$([^\]-]+)(?:-(?:\w+-)?0*(\w+))?[^\]]*\]/.exec(code) ?? [];
  const shown = code.replace(/\[[^\]]*\]|[_*].|["\\]/g, "");
  const sign = named?.trim() ?? /[A-Z]{0,3}\p{Sc}|\b(?:CHF|EUR|GBP|INR|CAD|AUD|Rs)\b/u.exec(shown)?.[0];
  const currency = sign === "$" ? dollars.get(locale.toUpperCase()) : sign;
  return currency?.replace(/\p{L}\.?$/u, "$& ") ?? "";
}

/** 27 to 36 and 50 to 58 are dates in East Asian editions. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
}

/** Whether a number format is a date's. Quoted, bracketed and escaped letters are literals: `0 "days"` is not a date. */
function showsDate(code: string): boolean {
  return /[dy]|mmm/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
}

/** A serial day as ISO text, with the time where it has one. Undefined past the year 9999, as in Excel. */
export function serialToIso(serial: number, from1904: boolean): string | undefined {
  if (serial < 0 || serial >= 2_957_004) return undefined;
  const seconds = Math.round((serial - (from1904 ? 24_107 : serialOf1970)) * 86_400);
  return new Date(seconds * 1000).toISOString().slice(0, 19).replace("T00:00:00", "").replace("T", " ");
}
