import {counted} from "../../core/format.js";
import type {Quality} from "../../core/quality.js";

/** Postings that the rules cannot be sure of. */
export interface Doubts {
  /** With no ID, and the same as another in every field. */
  lookalikes: number;
  /** IDs whose rows, in one table, differ in both title and company. */
  reusedIds: number;
}

/** What a user must hear without opening the report. No cell is quoted, as warnings are published. */
export function warningsAbout(quality: Quality, {lookalikes, reusedIds}: Doubts): string[] {
  const {pay, rejected, unreadable} = quality;
  const warnings = [
    ...rejected
      .slice(0, 5)
      .map(
        ({reason, rows}) =>
          `Rejected ${counted(rows, "row")}: ${rows > 1 ? "each" : "it"} ${reason}. See rejected_rows.csv.`
      ),
    ...unreadable.map(
      ({source, sourceColumn, cells, expected, examples}) =>
        `${source}: ${counted(cells, "cell")} of ${sourceColumn} could not be read as ${expected}, first in row ${examples[0]!.row}.`
    ),
    ...pay.invalid
      .filter(({reason}) => reason !== "other currency")
      .map(
        ({reason, postings, examples: [first]}) =>
          `The pay of ${counted(postings, "posting")} counts as not quoted (${reason}), first in ${first!.source} row ${first!.row}.`
      )
  ];
  if (lookalikes > 0) {
    warnings.push(
      `Kept ${counted(lookalikes, "posting")} identical to another: with no ID, nor both a company and a date, a repeat may be a second opening.`
    );
  }
  if (reusedIds > 0) {
    warnings.push(
      `Kept one row for each of ${counted(reusedIds, "ID")} whose rows differ in title and company. ` +
        'If the column does not identify postings, set {"columns": {"job_id": "null"}} in the configuration.'
    );
  }
  return warnings;
}
