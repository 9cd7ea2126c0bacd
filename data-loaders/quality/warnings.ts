import {counted} from "../../core/format.js";
import type {Quality} from "../../core/quality.js";

/**
 * Warnings about rejected rows, unreadable cells and invalid pay. They are published, so they quote no cell.
 * `lookalikes` counts postings with no ID that equal another in every field.
 */
export function warningsAbout(quality: Quality, lookalikes: number): string[] {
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
  return warnings;
}
