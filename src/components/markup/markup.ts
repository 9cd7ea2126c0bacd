/** HTML that is safe to put in a page. Components make it the same way at build time and in the browser. */
export class Markup {
  /** `value` is a control's starting value. */
  constructor(
    readonly text: string,
    readonly value?: unknown
  ) {}
}

export type Content = Markup | string | number | boolean | null | undefined | readonly Content[];

export function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function unescapeText(text: string): string {
  return text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}

function write(content: Content, writeNumber: (value: number) => string): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "string") return escapeText(content);
  if (typeof content === "number") return writeNumber(content);
  return Array.isArray(content) ? content.map((part) => write(part, writeNumber)).join("") : "";
}

const joinedLines = new WeakMap<TemplateStringsArray, string[]>();

function tag(writeNumber: (value: number) => string) {
  return (strings: TemplateStringsArray, ...values: Content[]): Markup => {
    const parts = joinedLines.get(strings) ?? strings.map((text) => text.replace(/\n\s*/g, " "));
    joinedLines.set(strings, parts);
    return new Markup(parts.reduce((all, text, i) => all + text + write(values[i], writeNumber), ""));
  };
}

/** Escapes every value, so users' text stays text. Attributes must be quoted. Booleans and null write nothing. */
export const html = tag(String);

/** Like `html`, with numbers rounded as coordinates. */
export const svg = tag((value) => String(Math.round(value * 10) / 10));
