/** Ends a clause: a line, a bullet, a semicolon, or a full stop that is not that of "U.S." or "B.Sc.". */
export const clauseEnd = /[\n•;]|(?<=[a-z]{2}|[A-Z]{3}|[)"”\d%])[.!?](?= +[^a-z ]| *$)/;

const clauseEnds = new RegExp(clauseEnd, "g");
const aside = /\([^()]*\)/g;

/** The clause's words before a position, as far back as `reach`. */
export function clauseBefore(text: string, at: number, reach: number): string {
  // One character more shows whether a last full stop ends a sentence.
  const window = text.slice(Math.max(0, at - reach), at + 1);
  let start = 0;
  for (const {index} of window.matchAll(clauseEnds)) if (index < Math.min(at, reach)) start = index + 1;
  return window.slice(start, Math.min(at, reach));
}

/** The clause's words from a position on, as far as `reach`. */
export function clauseAfter(text: string, at: number, reach: number): string {
  const lookBack = Math.min(at, 3);
  const window = text.slice(at - lookBack, at + reach);
  clauseEnds.lastIndex = lookBack;
  const end = clauseEnds.exec(window)?.index;
  clauseEnds.lastIndex = 0;
  return window.slice(lookBack, end);
}

/** Without what is in brackets. Where the words begin or end inside brackets, only the part inside is kept. */
export function withoutAsides(words: string): string {
  return words.replace(aside, "").replace(/^.*\(|\).*$/g, "");
}

/**
 * Whether a verdict that follows these words ("… is a plus") is about all of them, as after a list, and not only about
 * what follows their last comma.
 */
export function isOneSubject(words: string): boolean {
  const last = /.*(?:,| [-–—] | but )(.*)/.exec(words)?.[1];
  return last === undefined || /^\s*(?:is|are|but|\w+ly)?\s*$|\b(?:or|and|etc)\b/i.test(last);
}
