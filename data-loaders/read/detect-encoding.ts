import {isUtf8} from "node:buffer";
import iconv from "iconv-lite";

export const windows1252 = "windows-1252";

/** The Windows code page for each ISO encoding that chardet reports. Their letters are nearly the same. */
const onWindows: Record<string, string> = {
  "ISO-8859-1": windows1252,
  "ISO-8859-2": "windows-1250",
  "ISO-8859-6": "windows-1256",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254"
};
const latin = [windows1252, "windows-1250", "windows-1254", "windows-1257", "windows-1258"];

/** Fallback candidates: in a short text chardet may find none of its n-grams. */
const fallbacks = ["windows-1251", "KOI8-R"].map((name) => ({name, confidence: 0}));

/** Windows-1252 punctuation: €…‘’“”•–—£«»· */
const westernMarks = "\x80\x85\x91\x92\x93\x94\x95\x96\x97\xa3\xab\xbb\xb7";

const sampledWords = 2000;
/** chardet gives a Chinese, Japanese or Korean encoding no confidence below about ten characters. */
const minSampleBytes = 200;
/** To be chosen over Windows-1252, another Latin code page needs this many accented words and this lead in confidence. */
const [minAccentedWords, clearLead] = [5, 15];

/** The code page of text that is not UTF-8. Null where it is in another script, and none fits. */
export async function detectEncoding(bytes: Buffer): Promise<string | null> {
  const all = (bytes.toString("latin1").match(/[\x40-\xff]+/g) ?? []).filter((word) => /[\x80-\xff]/.test(word));
  // The bytes may end in the middle of a character, which would rule out the right code page.
  if (all.length > 1 && bytes.at(-1)! >= 0x40) all.pop();
  const words = all.filter((word) => !isUtf8(Buffer.from(word, "latin1")));
  // Mostly UTF-8, with some characters cut in two or pasted in.
  if (words.join("").length < all.join("").length / 2) return windows1252;
  const distinct = [...new Set(words)].slice(0, sampledWords);
  const foreign = distinct.filter(isOtherScript);
  const isForeign = highBytes(foreign.join("")).length > Math.max(3, highBytes(distinct.join("")).length / 2);
  if (!isForeign && distinct.filter(({length}) => length > 3).length < minAccentedWords) return windows1252;

  const text = `${distinct.join(" ")} `;
  const sample = Buffer.from(text.repeat(Math.ceil(minSampleBytes / text.length)), "latin1");
  const {analyse} = await import("chardet");
  const matches = analyse(sample)
    .map(({name, confidence}) => ({name: onWindows[name] ?? name, confidence}))
    .filter(({name}) => !/^(ASCII|UTF|ISO-2022)/.test(name) && iconv.encodingExists(name));
  const fitting = [...matches, ...fallbacks].filter(
    ({name}) => latin.includes(name) !== isForeign && isLegible(iconv.decode(sample, name))
  );
  const [best] = fitting;
  if (isForeign) return best?.name ?? null;
  const westernConfidence = matches.find(({name}) => name === windows1252)?.confidence ?? 0;
  const isClear = best && best.confidence >= Math.max(2 * clearLead, westernConfidence + clearLead);
  return isClear ? best.name : windows1252;
}

/** Whether a word is in a non-Latin script: mostly non-ASCII bytes, or Shift JIS kana. */
function isOtherScript(word: string): boolean {
  const high = highBytes(word);
  if (high.every((byte) => westernMarks.includes(byte))) return false;
  return (new Set(high).size >= 3 && high.length > word.length * 0.6) || /(?:[\x82\x83].){3}/.test(word);
}

/** Whether decoded text is plausible. A wrong code page gives replacement characters, inverted case or stray marks. */
function isLegible(text: string): boolean {
  const words = text.trim().split(" ");
  const odd = words.filter((word) => /^\p{M}|\p{No}|\p{Ll}\p{Lu}{2}|[\uff61-\uff9f]{3}/u.test(word));
  return !text.includes("\ufffd") && odd.length < words.length / 2;
}

function highBytes(word: string): string[] {
  return word.match(/[\x80-\x9f\xa1-\xff]/g) ?? [];
}
