export interface CsvRecord {
  cells: string[];
  /** Where the next record starts. */
  next: number;
}

/**
 * How quotes within a quoted cell are written: doubled as the standard has it, behind a backslash as Spark does, or
 * bare, as hand-made files do. A cell with bare quotes cannot span lines.
 */
export type Quoting = "doubled" | "backslash" | "bare";

/** The text ended before the record did. */
export const unfinished = Symbol("unfinished");

const [lineFeed, carriageReturn, space, quote] = [10, 13, 32, 34];

/**
 * Splits the record that starts at `start`; undefined where its quotes do not follow `quoting`. The text must end
 * with a line end. A quote that does not open a cell is ordinary text (`27" monitor`).
 */
export function splitRecord(
  text: string,
  start: number,
  delimiter: string,
  quoting: Quoting
): CsvRecord | undefined | typeof unfinished {
  const separator = delimiter.charCodeAt(0);
  const endsCell = (code: number): boolean => code === separator || code === lineFeed || code === carriageReturn;
  const cells: string[] = [];
  let at = start;
  for (;;) {
    const opening = afterSpaces(text, at);
    let closing = -1;
    if (text.charCodeAt(opening) === quote) {
      closing = quoting === "bare" ? lastQuote(text, opening, endsCell) : closingQuote(text, opening, quoting);
      if (closing < 0) return quoting === "bare" ? undefined : unfinished;
    }
    const end = afterSpaces(text, closing + 1);
    if (closing >= 0 && endsCell(text.charCodeAt(end))) {
      cells.push(unescaped(text.slice(opening + 1, closing), quoting));
      at = end;
    } else {
      if (closing >= 0 && quoting !== "bare") return undefined;
      const from = at;
      while (at < text.length && !endsCell(text.charCodeAt(at))) at++;
      cells.push(text.slice(from, at));
    }
    if (text.charCodeAt(at) !== separator) return {cells, next: afterLineEnd(text, at)};
    at++;
  }
}

export function nextLine(text: string, start: number): number {
  let at = start;
  while (at < text.length && text.charCodeAt(at) !== lineFeed && text.charCodeAt(at) !== carriageReturn) at++;
  return afterLineEnd(text, at);
}

/** CR CR LF, which Python's csv module writes on Windows, is one line end. */
function afterLineEnd(text: string, at: number): number {
  if (text.charCodeAt(at) !== carriageReturn) return at + 1;
  return at + (text.charCodeAt(at + 1) === lineFeed ? 2 : text.startsWith("\r\n", at + 1) ? 3 : 1);
}

function afterSpaces(text: string, at: number): number {
  while (text.charCodeAt(at) === space) at++;
  return at;
}

function closingQuote(text: string, opening: number, quoting: Quoting): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (quoting === "backslash") {
      let slashes = 0;
      while (text[at - slashes - 1] === "\\") slashes++;
      if (slashes % 2 === 0) return at;
    } else if (text.charCodeAt(at + 1) === quote) at++;
    else return at;
  }
  return -1;
}

/** For `"a "b" c"` the quote that ends the cell; for `"Big" Data` the one after Big; -1 where the line has none. */
function lastQuote(text: string, opening: number, endsCell: (code: number) => boolean): number {
  const line = text.slice(opening + 1, nextLine(text, opening));
  const quotes = [...line.matchAll(/"/g)].map(({index}) => opening + 1 + index);
  // Quotes within the cell come in pairs, so one that opens a later cell cannot be taken for the end of this one.
  for (let index = 0; index < quotes.length; index += 2) {
    if (endsCell(text.charCodeAt(afterSpaces(text, quotes[index]! + 1)))) return quotes[index]!;
    const between = text.slice(quotes[index], quotes[index + 1] ?? quotes[index]);
    if ([...between].some((character) => endsCell(character.charCodeAt(0)))) break;
  }
  return quotes[0] ?? -1;
}

function unescaped(cell: string, quoting: Quoting): string {
  return quoting === "backslash" ? cell.replace(/\\(["\\])/g, "$1") : cell.replaceAll('""', '"');
}
