import {group} from "d3-array";
import {counted, format} from "../../core/format.js";
import type {Quality, SourceQuality} from "../../core/quality.js";
import type {Log} from "../../project/log.js";

const maxWarnings = 20;
const maxBoards = 8;

/** Says how the input was read and what became of its rows. Tables that were read alike share their lines. */
export function logQuality({sources, skipped, notes, warnings, rows, pay}: Quality, log: Log): void {
  const describe = ({layout, mapping}: SourceQuality): string =>
    `${layout} layout\n  ${mapping.map(({field, from}) => `${field} ← ${from}`).join("; ")}`;
  for (const [description, [first, ...others]] of group(sources, describe)) {
    log.info(
      `${first!.name}${others.length > 0 ? ` and ${counted(others.length, "other table")}` : ""}: ${description}`
    );
  }
  for (const {name, reason} of skipped) log.info(`Skipped ${name}, which ${reason}.`);
  for (const note of notes) log.info(note);
  const boards = pay.doubtful.boards.map(({board, postings}) => `${board} ${format(postings, "count")}`);
  if (boards.length > 0)
    log.info(
      `Doubtful pay by board: ${boards.slice(0, maxBoards).join("; ")}${boards.length > maxBoards ? "; …" : "."}`
    );
  log.info(
    `${counted(rows.read, "row")} read = ${counted(rows.postings, "posting")} + ${counted(rows.duplicates, "duplicate")} + ` +
      `${counted(rows.empty, "empty row")} + ${counted(rows.rejected, "rejected row")}.`
  );
  for (const warning of warnings.slice(0, maxWarnings)) log.warn(warning);
  if (warnings.length > maxWarnings)
    log.warn(`The quality report has ${counted(warnings.length - maxWarnings, "more warning")}.`);
}
