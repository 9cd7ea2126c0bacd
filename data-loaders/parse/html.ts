import {decodeHTMLStrict} from "entities/decode";

/** Decodes HTML entities, including double-escaped ones such as `&amp;ndash;`. */
export function unescapeHtml(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text.replace(/&(?:amp;)+(?=#?\w+;)/g, "&")) : text;
}

const inline = "strong|em|span|font|mark|small|su[bp]";
const block = "br|div|h[1-6]|li|ul";
const attributes = "(?:\\s+[\\w-]+=[^<>]*)?\\s*/?";
const inlineTag = new RegExp(`</?(?:${inline})${attributes}>`, "gi");
const blockTag = new RegExp(`</?(?:${block})${attributes}>`, "gi");
const letterTags = new RegExp(`<([bipu])${attributes}>(.*?)</\\1>`, "gis");
const wholeLink = new RegExp(`^\\s*<a${attributes}>(.*)</a>\\s*$`, "is");

/** Strips formatting tags. Anything else in angle brackets, as in `List<T>` or `<5 years`, is kept. */
export function withoutTags(text: string): string {
  if (!text.includes("<") || text.length > 2000) return text;
  const bare = text.replace(wholeLink, "$1").replace(inlineTag, "").replace(blockTag, " ").replace(letterTags, "$2");
  return bare === text ? text : withoutTags(bare);
}
