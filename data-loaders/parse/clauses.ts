/** Ends a clause: a line, a bullet, a semicolon, or a full stop that is not that of "U.S." or "B.Sc.". */
export const clauseEnd = /[\n•;]|(?<=[a-z]{2}|[A-Z]{3}|[)"”\d%])[.!?](?= +[^a-z ]| *$)/;

const clauseEnds = new RegExp(clauseEnd, "g");
const parenthetical = /\([^()]*\)/g;

/** The text from the start of the clause up to `at`, at most `maxLength` characters. */
export function clauseBefore(text: string, at: number, maxLength: number): string {
  // One character more shows whether a last full stop ends a sentence.
  const window = text.slice(Math.max(0, at - maxLength), at + 1);
  let start = 0;
  for (const {index} of window.matchAll(clauseEnds)) if (index < Math.min(at, maxLength)) start = index + 1;
  return window.slice(start, Math.min(at, maxLength));
}

/** The text from `at` to the end of the clause, at most `maxLength` characters. */
export function clauseAfter(text: string, at: number, maxLength: number): string {
  const lookBack = Math.min(at, 3);
  const window = text.slice(at - lookBack, at + maxLength);
  clauseEnds.lastIndex = lookBack;
  const end = clauseEnds.exec(window)?.index;
  clauseEnds.lastIndex = 0;
  return window.slice(lookBack, end);
}

/** Removes parenthesised text. If the text begins or ends inside parentheses, only the part inside is kept. */
export function withoutParentheticals(words: string): string {
  return words.replace(parenthetical, "").replace(/^.*\(|\).*$/g, "");
}

/** Whether a predicate after these words ("… is a plus") applies to all of them, and not only to the last phrase. */
export function isSingleSubject(words: string): boolean {
  const last = /.*(?:,| [-–—] | but )(.*)/.exec(words)?.[1];
  return last === undefined || /^\s*(?:is|are|but|\w+ly)?\s*$|\b(?:or|and|etc)\b/i.test(last);
}
