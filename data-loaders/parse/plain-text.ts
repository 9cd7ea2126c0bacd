import {invisible, repairText} from "./text.js";

/** A description without HTML tags or markdown's marks. Line breaks stay, as they end sentences. */
export function plainText(description: string): string {
  return repairText(description)
    .replace(invisible, "")
    .replace(/<\/?(?:p|br|li|div|h\d)\b[^<>]{0,200}>/gi, "\n")
    .replace(/<\/?[a-z][^<>]{0,200}>|&nbsp;/gi, " ")
    .replace(/&(?:#39|#x27|#8217|apos|rsquo);/g, "'")
    .replaceAll("&amp;", "&")
    .replace(/[\\*]/g, "")
    .replace(/[^\S\n]{2,}|[^\S\n ]/g, " ");
}
