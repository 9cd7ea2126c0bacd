import {isUtf8} from "node:buffer";

export const western = "windows-1252";

/** The code pages that Windows writes, for chardet's names. Each reads the ISO one's letters nearly alike. */
const onWindows: Record<string, string> = {
  "ISO-8859-1": western,
  "ISO-8859-2": "windows-1250",
  "ISO-8859-6": "windows-1256",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254"
};
const latin = [western, "windows-1250", "windows-1254", "windows-1257", "windows-1258"];

const sampledWords = 2000;
/** chardet gives a Chinese, Japanese or Korean encoding no confidence below about ten characters. */
const fewestBytes = 200;
/** Accents say little, so another Latin code page needs this many different words, and this lead in confidence. */
const [fewestAccentedWords, clearLead] = [5, 15];

/** The code page of text that is not UTF-8. Null where it is in another script, and none fits. */
export async function detectEncoding(bytes: Buffer): Promise<string | null> {
  const all = bytes.toString("latin1").match(/[\x40-\x9f\xa1-\xff]+/g) ?? [];
  const words = all.filter((word) => highBytes(word).length > 0 && !isUtf8(Buffer.from(word, "latin1")));
  const distinct = [...new Set(words)].slice(0, sampledWords);
  // Western text has accents here and there. Whole words of such bytes are another script.
  const foreign = distinct.filter(
    (word) => new Set(highBytes(word)).size >= 3 && highBytes(word).length > word.length * 0.6
  );
  const isForeign = highBytes(foreign.join("")).length > Math.max(5, highBytes(distinct.join("")).length / 2);
  if (!isForeign && distinct.filter(({length}) => length > 3).length < fewestAccentedWords) return western;

  const text = `${distinct.join(" ")} `;
  const sample = Buffer.from(text.repeat(Math.ceil(fewestBytes / text.length)), "latin1");
  const [{analyse}, {default: iconv}] = await Promise.all([import("chardet"), import("iconv-lite")]);
  const matches = analyse(sample)
    .map(({name, confidence}) => ({name: onWindows[name] ?? name, confidence}))
    .filter(({name}) => !/^(ASCII|UTF|ISO-2022)/.test(name) && iconv.encodingExists(name));
  const fitting = matches.filter(
    ({name}) => latin.includes(name) !== isForeign && isLegible(iconv.decode(sample, name))
  );
  const [best] = fitting;
  if (isForeign) return best?.name ?? null;
  const westernConfidence = matches.find(({name}) => name === western)?.confidence ?? 0;
  const isClear = best && best.confidence >= Math.max(2 * clearLead, westernConfidence + clearLead);
  return isClear ? best.name : western;
}

/** The wrong code page leaves bytes unread, turns capitals and small letters about, or gives runs of half-width kana. */
function isLegible(text: string): boolean {
  const words = text.trim().split(" ");
  const odd = words.filter((word) => /\p{Ll}\p{Lu}{2}|[\uff61-\uff9f]{3}/u.test(word));
  return !text.includes("\ufffd") && odd.length < words.length / 2;
}

function highBytes(word: string): string[] {
  return word.match(/[\x80-\xff]/g) ?? [];
}
