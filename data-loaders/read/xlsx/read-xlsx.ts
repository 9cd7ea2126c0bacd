import type {RawTable} from "../raw-table.js";
import type {Reading} from "../reading.js";
import type {Members} from "../zip-file.js";
import {readSheet} from "./read-sheet.js";
import {sheetRows} from "./sheet-rows.js";
import {openWorkbook, type Sheet} from "./workbook.js";

interface SheetTable {
  table: RawTable;
  hasPivot: boolean;
  score: number;
}

/** A sheet with at most this many known columns may be a summary, such as a list of the top ten titles. */
const mostInSummary = 2;

/**
 * A table for each sheet that has any cells and does not merely sum up another. Hidden sheets are left out, as
 * publishing them may leak, unless no other sheet has postings: a dashboard often hides its data.
 */
export async function readXlsx(name: string, members: Members, reading: Reading): Promise<RawTable[]> {
  const workbook = await openWorkbook(name, members);
  const nameOf = (sheet: Sheet): string => `${name} [${sheet.name}]`;
  async function readAll(sheets: Sheet[]): Promise<SheetTable[]> {
    const found = [];
    for (const sheet of sheets) {
      const {bytes, hasPivot} = sheet;
      const table = bytes
        ? await readSheet(nameOf(sheet), sheetRows(nameOf(sheet), bytes(), workbook), reading)
        : "is a chart";
      if (typeof table === "string") reading.skipped.push({name: nameOf(sheet), reason: table});
      else found.push({table, hasPivot, score: reading.headerScore(table.columns)});
    }
    return found;
  }
  const leaveHidden = (names: string[]): void =>
    void reading.skipped.push(
      ...names.map((name) => ({name, reason: "is hidden", remedy: "unhide it and save the workbook"}))
    );

  const hiddenSheets = workbook.sheets.filter(({isHidden}) => isHidden);
  const visible = await readAll(workbook.sheets.filter(({isHidden}) => !isHidden));
  if (bestScore(visible) > mostInSummary) {
    leaveHidden(hiddenSheets.map(nameOf));
    return withoutSummaries(visible, reading);
  }
  const hidden = await readAll(hiddenSheets);
  if (visible.some((sheet) => sheet.score > 0 && !isSummary(sheet, bestScore([...visible, ...hidden])))) {
    leaveHidden(hidden.map(({table}) => table.name));
    return withoutSummaries(visible, reading);
  }
  const tables = withoutSummaries([...visible, ...hidden], reading);
  for (const {table} of hidden.filter(({table, score}) => score > 0 && tables.includes(table))) {
    reading.warnings.push(
      `${table.name} is hidden, but was read, as no visible sheet has postings. Check that it may be published.`
    );
  }
  return tables;
}

function bestScore(sheets: SheetTable[]): number {
  return Math.max(0, ...sheets.map(({score}) => score));
}

function isSummary({hasPivot, score}: SheetTable, best: number): boolean {
  return hasPivot ? score < best : score > 0 && score <= mostInSummary && best >= 3 * score;
}

function withoutSummaries(sheets: SheetTable[], reading: Reading): RawTable[] {
  return sheets.flatMap((sheet) => {
    if (!isSummary(sheet, bestScore(sheets))) return sheet.table;
    const reason = sheet.hasPivot ? "is a pivot table" : "has too few known columns to be more than a summary";
    reading.skipped.push({name: sheet.table.name, reason});
    return [];
  });
}
