import {counted, format, formatIn} from "../../core/format.js";
import type {Quality} from "../../core/quality.js";
import type {Config} from "../../project/config.js";

/** Postings that the rules cannot be sure of. */
export interface Doubts {
  /** With no ID, and the same as another in every field. */
  lookalikes: number;
  /** IDs whose rows, in one table, differ in both title and company. */
  reusedIds: number;
  /** With pay in a bare `$`, in a country that has a dollar of its own. */
  dollarsAbroad: number;
}

/** What a user must hear without opening the report. No cell is quoted, as warnings are published. */
export function warningsAbout(
  quality: Quality,
  {lookalikes, reusedIds, dollarsAbroad}: Doubts,
  thresholds: Config["thresholds"]
): string[] {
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
    ...pay.invalid.map(
      ({reason, postings, examples: [first]}) =>
        `The pay of ${counted(postings, "posting")} counts as not quoted (${reason}), first in ${first!.source} row ${first!.row}.`
    )
  ];
  for (const {period, postings, median} of pay.byPeriod) {
    if (period === "year" || median <= thresholds.highOutlier) continue;
    warnings.push(
      `Pay by the ${period} comes to a median of ${formatIn(pay.currency)(median, "money")} a year in ${counted(postings, "posting")}. ` +
        `If the figures were already annual, set {"columns": {"pay_period": "'year'"}} in the configuration.`
    );
  }
  if (pay.missingShare > thresholds.warnMissingPayShare) {
    warnings.push(
      `Pay is missing from ${format(pay.missingShare, "percent")} of postings, so pay figures rest on ${counted(pay.quoted, "quote")}. ` +
        'If the input has pay that was not found, name its columns under "columns" in the configuration.'
    );
  }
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
  if (dollarsAbroad > 0) {
    warnings.push(
      `Read $ as US dollars in ${counted(dollarsAbroad, "posting")} in countries with a dollar of their own. ` +
        'If that is wrong, set "currency" under "columns" in the configuration.'
    );
  }
  return warnings;
}
