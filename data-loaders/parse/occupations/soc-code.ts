import {vocabulary} from "../vocabulary.js";

const renumbered = new Map(vocabulary("soc-2010").pairs("renumbered"));

/** "15-2051", "152051" or O*NET's "15-2051.01", with or without a name after it. Null for any other scheme's code. */
export function parseSocCode(text: string): string | null {
  const [, group, rest] = /^([1-4][13579]|5[135])[-.]?(\d{4})(?!\d)/.exec(text) ?? [];
  if (!group) return null;
  return renumbered.get(`${group}-${rest}`) ?? `${group}-${rest}`;
}

/** Whether a code is a profession's. Groups 11 to 29 are, but for their technicians and assistants. */
export function isProfession(code: string): boolean {
  return code < "31" && !/^(?:15-12[345]|17-3|19-[45]|21-(?:0|109)|23-2|25-904|27-4|29-[029])/.test(code);
}

/** From group 33 on, a trade's supervisors and helpers have codes of their own, elsewhere in its major group. */
export function supervisorOrHelperCode(tradeCode: string): string {
  return tradeCode < "33" || tradeCode[3] === "1" ? tradeCode : `${tradeCode.slice(0, 2)}-0000`;
}
