import {StringDecoder} from "node:string_decoder";

const entities: Record<string, string> = {amp: "&", lt: "<", gt: ">", quot: '"', apos: "'"};

/** Matches every element of a name, with or without a prefix. Group 1 is its attributes and group 2 its content. */
export function elements(name: string): RegExp {
  return new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])((?:[^>"/]|"[^"]*")*)(?:/>|>([^]*?)</(?:\\w+:)?${name}>)`, "g");
}

/** Builds a function that extracts one attribute from an element's attribute text. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescapeXml(match[1] ?? match[2]!) : undefined;
  };
}

export function unescapeXml(text: string): string {
  if (!text.includes("&") && !text.includes("<")) return text;
  return text.replace(/<!\[CDATA\[([^]*?)\]\]>|&(#?\w+);/g, (whole, literal?: string, name = "") => {
    if (literal !== undefined) return literal;
    if (!name.startsWith("#")) return entities[name] ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const textRuns = elements("t");
const phoneticRuns = elements("rPh");

/** The text of a string item: its runs joined, without pronunciation guides, and with Excel's `_x000D_` undone. */
export function richText(xml: string): string {
  let text = "";
  for (const run of (xml.includes("rPh") ? xml.replace(phoneticRuns, "") : xml).matchAll(textRuns))
    text += run[2] ?? "";
  return unescapeXml(text).replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/**
 * Streams the XML elements of one name in batches. A workbook's XML is flat and regular, so a regex is several times
 * faster than a parser. `onPending` receives the length of the buffered, unfinished element.
 */
export async function* streamElements(
  bytes: AsyncIterable<Buffer>,
  name: string,
  onPending: (length: number) => void
): AsyncGenerator<RegExpExecArray[]> {
  const pattern = elements(name);
  const closing = new RegExp(`</(?:\\w+:)?${name}>`, "y");
  const decoder = new StringDecoder();
  let text = "";
  let searchAt = 1 << 18;
  for await (const chunk of bytes) {
    text += decoder.write(chunk);
    if (text.length < searchAt) continue;
    // With no closing tag, all but the last element are self-closing, as formatted but unused rows are.
    const end = afterLast(text, closing) || Math.max(0, text.lastIndexOf(`<${name} `));
    yield [...text.slice(0, end).matchAll(pattern)];
    text = text.slice(end);
    searchAt = text.length + (1 << 18);
    onPending(text.length);
  }
  yield [...text.matchAll(pattern)];
}

function afterLast(text: string, closing: RegExp): number {
  for (let at = text.lastIndexOf("</"); at > 0; at = text.lastIndexOf("</", at - 1)) {
    closing.lastIndex = at;
    if (closing.test(text)) return closing.lastIndex;
  }
  return 0;
}
