import type {Config} from "../../project/config.js";
import {isPayField} from "../fields/index.js";
import {otherLanguages} from "../parse/vocabulary.js";
import {headerKey} from "./layout.js";
import {recognise} from "./recognise.js";
import {languageOfHeader} from "./table-language.js";

/** Scores a row as a header: 0 where it has no title column, else how many known columns it names. */
export function headerScoreFor(config: Config): (cells: string[]) => number {
  const {title, ...others} = config.columns;
  function score(cells: string[]): number {
    const {columns} = recognise(cells, [], config.language === "auto" ? languageOfHeader(cells) : config.language);
    const titles = title === undefined ? [] : columnsIn(title, cells);
    if (!columns.has("title") && titles.length === 0)
      return [...columns.keys()].some(isPayField) && mayHaveForeignTitle(cells) ? 0.5 : 0;
    const configured = Object.values(others).flatMap((text) => columnsIn(text, cells));
    return new Set([...columns.values(), titles, configured].flat()).size;
  }
  // Each delimiter that a file does not use splits its rows in the same way.
  const scores = new Map<string, number>();
  return (cells) => {
    const key = cells.join("\0");
    if (!scores.has(key)) scores.set(key, score(cells));
    return scores.get(key)!;
  };
}

/** Whether a header has a column such as hh.ru's `name`, which is the title only if the values are not English. */
function mayHaveForeignTitle(cells: string[]): boolean {
  return otherLanguages.some((language) => recognise(cells, [], language).columns.has("title"));
}

/** The column that a mapping names, or else those that its SQL expression mentions. */
export function columnsIn(text: string, header: string[]): string[] {
  const column = columnNamed(text, header);
  if (column !== undefined) return [column];
  const tokens = text.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"|[\p{L}\p{N}_]+\(?/gu) ?? [];
  const names = new Set(tokens.map((token) => token.replace(/^"|"$/g, "").replaceAll('""', '"').toLowerCase()));
  return header.filter((name) => names.has(name.toLowerCase()));
}

/** The column that `text` names. Plain names match loosely; text that looks like SQL must match but for case. */
export function columnNamed(text: string, header: string[]): string | undefined {
  const exact = header.find((name) => name.toLowerCase() === text.trim().toLowerCase());
  if (exact !== undefined || !isPlainName(text)) return exact;
  return header.find((name) => headerKey(name) === headerKey(text) && headerKey(name) !== "");
}

export function isPlainName(text: string): boolean {
  return !/['"(:|*+<>=[]/.test(text);
}
