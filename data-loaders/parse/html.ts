import {decodeHTMLStrict} from "entities/decode";

/** Undoes entities, also where they were escaped again: `&amp;ndash;` is a dash. */
export function unescapeHtml(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text.replace(/&(?:amp;)+(?=#?\w+;)/g, "&")) : text;
}

const inline = "strong|em|span|font|mark|small|su[bp]";
const block = "br|div|h[1-6]|li|ul";
const attributes = "(?:\\s+[\\w-]+=[^<>]*)?\\s*/?";
const inlineTag = new RegExp(`</?(?:${inline})${attributes}>`, "gi");
const blockTag = new RegExp(`</?(?:${block})${attributes}>`, "gi");
const shortPair = new RegExp(`<([bipu])${attributes}>(.*?)</\\1>`, "gis");
const wholeLink = new RegExp(`^\\s*<a${attributes}>(.*)</a>\\s*$`, "is");

/** A name without the tags that format it. Anything else in angle brackets, as in `List<T>` or `<5 years`, is text. */
export function withoutTags(text: string): string {
  if (!text.includes("<") || text.length > 2000) return text;
  const bare = text.replace(wholeLink, "$1").replace(inlineTag, "").replace(blockTag, " ").replace(shortPair, "$2");
  return bare === text ? text : withoutTags(bare);
}
