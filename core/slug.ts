/** Any text as a safe part of a URL or file name. `C++`, `C#` and `C` stay apart. */
export function slug(text: string): string {
  const words = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .replaceAll("+", "-plus-")
    .replaceAll("#", "-sharp-")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 80).replace(/-$/, "") ?? "untitled";
}

/** A short hash of a text. */
export function textKey(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.codePointAt(0)!) >>> 0;
  return hash.toString(36);
}
