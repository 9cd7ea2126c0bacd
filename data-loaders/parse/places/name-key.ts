const abbreviations: Record<string, string> = {saint: "st", sainte: "ste", fort: "ft", mount: "mt"};
const plainLetters: Record<string, string> = {ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae"};

/** A normalised key for a place name: "Saint Louis", "ST. LOUIS" and "St Louis" all give "stlouis". */
export function nameKey(name: string): string {
  if (/^[A-Za-z]*$/.test(name)) return name.toLowerCase();
  const lower = name.toLowerCase().replace(/\b(?:sainte?|fort|mount)\b/g, (word) => abbreviations[word]!);
  if (!/[\u0080-\uffff]/.test(lower)) return lower.replace(/[^a-z0-9]+/g, "");
  return lower
    .normalize("NFD")
    .replace(/[łøđıßæ]/g, (letter) => plainLetters[letter]!)
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, "");
}

/** Whether a name has no letter of another script. */
export function isLatin(name: string): boolean {
  return !/[^\0-\u024f]/.test(name) || !/[^\P{L}\p{sc=Latn}\p{sc=Common}]/u.test(name);
}
