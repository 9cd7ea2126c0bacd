import {counted} from "../../../core/format.js";
import {isBlank} from "../header.js";
import type {Layout} from "./layout.js";
import {nextLine, splitRecord, unfinished, type Split} from "./split-record.js";

export interface Faulty {
  fault: string;
  next: number;
}

/**
 * Parses the row at `start` with the first quoting style that fits the header, or reports why none does. A quoting
 * error skips only one line, so that the rows after it are still read.
 */
export function nextRow(
  text: string,
  start: number,
  layout: Layout,
  last: boolean
): Split | Faulty | typeof unfinished {
  const fits = ({cells}: Split): boolean =>
    (cells.length >= layout.fewestCells &&
      cells.length <= layout.mostCells &&
      cells.slice(layout.header.length).every(isBlank)) ||
    cells.every(isBlank);

  const standard = splitRecord(text, start, layout.delimiter, "doubled");
  if (typeof standard === "object" && fits(standard)) return standard;
  if (standard === unfinished && !last) return unfinished;
  for (const quoting of ["backslash", "bare"] as const) {
    const split = splitRecord(text, start, layout.delimiter, quoting);
    if (typeof split === "object" && fits(split)) return split;
    if (split === unfinished && !last) return unfinished;
  }

  const next = nextLine(text, start);
  if (typeof standard === "object" && !hidesRows(text.slice(next, standard.next), layout)) {
    const fault = `has ${counted(standard.cells.length, "cell")} where the header has ${layout.header.length}`;
    return {fault, next: standard.next};
  }
  return {fault: "has a quote that is not closed, or is out of place", next};
}

/** Whether a line inside a quoted cell would be a whole row on its own. */
function hidesRows(lines: string, {delimiter, header}: Layout): boolean {
  return lines.split(/[\r\n]+/).some((line) => line.split(delimiter).length === header.length);
}
