import type {RawTable} from "../raw-table.js";
import type {ReadContext} from "../reading.js";
import type {Archive} from "../zip-file.js";
import {readSheet} from "./read-sheet.js";
import {sheetRows} from "./sheet-rows.js";
import {openWorkbook, type Sheet} from "./workbook.js";

interface SheetTable {
  table: RawTable;
  hasPivot: boolean;
  score: number;
}

/** A sheet with at most this many known columns may be a summary, such as a list of the top ten titles. */
const maxSummaryScore = 2;

/**
 * A table for each sheet that has any cells and does not merely sum up another. Hidden sheets are left out, as
 * publishing them may leak, unless no other sheet has postings: a dashboard often hides its data.
 */
export async function readXlsx(name: string, members: Archive, context: ReadContext): Promise<RawTable[]> {
  const workbook = await openWorkbook(name, members);
  const nameOf = (sheet: Sheet): string => `${name} [${sheet.name}]`;
  async function readAll(sheets: Sheet[]): Promise<SheetTable[]> {
    const found = [];
    for (const sheet of sheets) {
      const {bytes, hasPivot} = sheet;
      const table = bytes
        ? await readSheet(nameOf(sheet), sheetRows(nameOf(sheet), bytes(), workbook), context)
        : "is a chart";
      if (typeof table === "string") context.skipped.push({name: nameOf(sheet), reason: table});
      else found.push({table, hasPivot, score: context.headerScore(table.columns)});
    }
    return found;
  }
  function leaveHidden(names: string[]): void {
    for (const name of names)
      context.skipped.push({name, reason: "is hidden", remedy: "unhide it and save the workbook"});
  }

  const hiddenSheets = workbook.sheets.filter(({isHidden}) => isHidden);
  const visible = await readAll(workbook.sheets.filter(({isHidden}) => !isHidden));
  if (bestScore(visible) > maxSummaryScore) {
    leaveHidden(hiddenSheets.map(nameOf));
    return withoutSummaries(visible, context);
  }
  const hidden = await readAll(hiddenSheets);
  if (visible.some((sheet) => sheet.score > 0 && !isSummary(sheet, bestScore([...visible, ...hidden])))) {
    leaveHidden(hidden.map(({table}) => table.name));
    return withoutSummaries(visible, context);
  }
  const tables = withoutSummaries([...visible, ...hidden], context);
  for (const {table} of hidden.filter(({table, score}) => score > 0 && tables.includes(table))) {
    context.warnings.push(
      `${table.name} is hidden, but was read, as no visible sheet has postings. Check that it may be published.`
    );
  }
  return tables;
}

function bestScore(sheets: SheetTable[]): number {
  return Math.max(0, ...sheets.map(({score}) => score));
}

function isSummary({hasPivot, score}: SheetTable, best: number): boolean {
  return hasPivot ? score < best : score > 0 && score <= maxSummaryScore && best >= 3 * score;
}

function withoutSummaries(sheets: SheetTable[], context: ReadContext): RawTable[] {
  return sheets.flatMap((sheet) => {
    if (!isSummary(sheet, bestScore(sheets))) return sheet.table;
    const reason = sheet.hasPivot ? "is a pivot table" : "has too few known columns to be more than a summary";
    context.skipped.push({name: sheet.table.name, reason});
    return [];
  });
}
