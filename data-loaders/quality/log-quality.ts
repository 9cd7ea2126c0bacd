import {counted, format} from "../../core/format.js";
import type {Quality} from "../../core/quality.js";
import type {Log} from "../../project/log.js";

const mostWarnings = 20;
const mostBoards = 8;

/** Says how the input was read and what became of its rows. Tables that were read alike share their lines. */
export function logQuality({sources, skipped, notes, warnings, rows, pay}: Quality, log: Log): void {
  const namesByReading = new Map<string, string[]>();
  for (const {name, layout, mapping} of sources) {
    const reading = `${layout} layout\n  ${mapping.map(({field, from}) => `${field} ← ${from}`).join("; ")}`;
    namesByReading.set(reading, [...(namesByReading.get(reading) ?? []), name]);
  }
  for (const [reading, [first, ...others]] of namesByReading) {
    log.info(`${first}${others.length > 0 ? ` and ${counted(others.length, "other table")}` : ""}: ${reading}`);
  }
  for (const {name, reason} of skipped) log.info(`Skipped ${name}, which ${reason}.`);
  for (const note of notes) log.info(note);
  const boards = pay.doubtful.boards.map(({board, postings}) => `${board} ${format(postings, "count")}`);
  if (boards.length > 0)
    log.info(
      `Doubtful pay by board: ${boards.slice(0, mostBoards).join("; ")}${boards.length > mostBoards ? "; …" : "."}`
    );
  log.info(
    `${counted(rows.read, "row")} read = ${counted(rows.postings, "posting")} + ${counted(rows.duplicates, "duplicate")} + ` +
      `${counted(rows.empty, "empty row")} + ${counted(rows.rejected, "rejected row")}.`
  );
  for (const warning of warnings.slice(0, mostWarnings)) log.warn(warning);
  if (warnings.length > mostWarnings)
    log.warn(`The quality report has ${counted(warnings.length - mostWarnings, "more warning")}.`);
}
