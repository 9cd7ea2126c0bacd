export type DecimalMark = "." | ",";

/** Digits with any separators, and perhaps an exponent. */
export const numberPattern =
  "(?:\\d{1,3}(?:[ '’]\\d{3}(?!\\d))+(?:[.,]\\d+)?|\\d+(?:[.,]\\d+)*|(?<![\\w.])\\.\\d+)(?:e[+-]?\\d{1,2}(?!\\d))?";

/** One separator before three digits: 75.000 and 75,000 can each be read two ways. */
export function isAmbiguous(digits: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
}

/** The decimal mark that a number implies; null if it is ambiguous or has no separator. */
export function decimalMarkOf(digits: string): DecimalMark | null {
  const separators = digits.match(/[.,]/g) as DecimalMark[] | null;
  if (!separators || isAmbiguous(digits)) return null;
  const last = separators.at(-1)!;
  return separators.length > 1 && separators[0] === last ? otherMark(last) : last;
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** The value of text that matches `numberPattern`; `columnMark` decides where it is ambiguous. Null for "1.2.3". */
export function parseNumber(digits: string, columnMark: DecimalMark): number | null {
  const [whole, fraction = "0", ...extra] = digits.split(decimalMarkOf(digits) ?? columnMark);
  // Groups of two are India's: 12,00,000.
  if (extra.length > 0 || (/[.,]/.test(whole!) && !/^\d{1,3}([.,]\d{2,3})*[.,]\d{3}$/.test(whole!))) return null;
  const plain = whole!.replace(/[., '’]/g, "");
  const value = Number(/e/i.test(plain) ? plain : `${plain}.${fraction}`);
  return Number.isFinite(value) ? value : null;
}

/** A number of openings: "3", "3.0", "1,200", "2 vacancies". */
export function parseCount(text: string): number | null {
  const digits = new RegExp(`^${numberPattern}`).exec(text)?.[0];
  const value = digits === undefined ? null : parseNumber(isAmbiguous(digits) ? digits.replace(/\D/, "") : digits, ".");
  return value !== null && Number.isInteger(value) && value <= 1e6 ? value : null;
}

/** A latitude or longitude, with either decimal mark. */
export function parseDegrees(text: string, limit: number): number | null {
  const value = Number(text.replace(",", ".").replace("−", "-").replace("°", ""));
  return Math.abs(value) <= limit ? value : null;
}

/** The English words for 0 to 20. A word's index is its value. */
export const numberWords =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen twenty`.split(/\s+/);
