import {vocabulary} from "../vocabulary.js";

const renumbered = new Map(vocabulary("soc-2010").pairs("renumbered"));

/** "15-2051", "152051" or O*NET's "15-2051.01", with or without a name after it. Null for any other scheme's code. */
export function parseSocCode(text: string): string | null {
  const [, group, rest] = /^([1-4][13579]|5[135])[-.]?(\d{4})(?!\d)/.exec(text) ?? [];
  if (!group) return null;
  return renumbered.get(`${group}-${rest}`) ?? `${group}-${rest}`;
}
