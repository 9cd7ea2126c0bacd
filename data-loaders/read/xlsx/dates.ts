import {attribute, elements} from "./xml.js";

const formatId = attribute("numFmtId");
const formatCode = attribute("formatCode");

/** For each cell style of styles.xml, whether it shows a number as a date. */
export function dateStyles(styles: string): boolean[] {
  const section = (name: string): string => elements(name).exec(styles)?.[2] ?? "";
  const custom = new Map(
    [...section("numFmts").matchAll(elements("numFmt"))].map(([, found]) => [formatId(found!), formatCode(found!)])
  );
  return [...section("cellXfs").matchAll(elements("xf"))].map(([, found]) => {
    const code = custom.get(formatId(found!));
    return code === undefined ? isBuiltInDate(Number(formatId(found!))) : showsDate(code);
  });
}

/** 27 to 36 and 50 to 58 are dates in East Asian editions. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
}

/** Letters in quotes or brackets or after a backslash are only shown: `0 "days"` is no date. */
function showsDate(code: string): boolean {
  return /[dy]|mmm/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
}

/** A serial day as ISO text, with the time where it has one. Undefined past the year 9999, as in Excel. */
export function serialToIso(serial: number, from1904: boolean): string | undefined {
  if (serial < 0 || serial >= 2_957_004) return undefined;
  const seconds = Math.round((serial - (from1904 ? 24_107 : 25_569)) * 86_400);
  return new Date(seconds * 1000).toISOString().slice(0, 19).replace("T00:00:00", "").replace("T", " ");
}
