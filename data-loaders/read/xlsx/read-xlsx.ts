import {counted} from "../../../core/format.js";
import {columnNames, findHeader, headerSearchRows} from "../header.js";
import {checkColumns} from "../limits.js";
import type {RawTable} from "../raw-table.js";
import type {Reading} from "../reading.js";
import {Spool} from "../spool.js";
import type {Members} from "../zip-file.js";
import {sheetRows, type SheetRow} from "./sheet-rows.js";
import {openWorkbook} from "./workbook.js";

/** A pivot table by job title has a title column too. These are the headings that Excel gives one. */
const pivotHeading = /^((sum|count|average|min|max|median|distinct count) of .+|(row|column) labels|grand total)$/i;

/** A table for each sheet that has any cells. */
export async function readXlsx(name: string, members: Members, reading: Reading): Promise<RawTable[]> {
  const workbook = await openWorkbook(name, members);
  const tables: RawTable[] = [];
  for (const sheet of workbook.sheets) {
    const sheetName = `${name} [${sheet.name}]`;
    const table = sheet.bytes
      ? await readSheet(sheetName, sheetRows(sheetName, sheet.bytes(), workbook), reading)
      : "is a chart";
    if (typeof table === "string") reading.skipped.push({name: sheetName, reason: table});
    else tables.push(table);
  }
  return tables;
}

/** The sheet's table, or why it has none. */
async function readSheet(
  name: string,
  batches: AsyncGenerator<SheetRow[]>,
  reading: Reading
): Promise<RawTable | string> {
  try {
    let top: SheetRow[] = [];
    while (top.length < headerSearchRows) {
      const batch = await batches.next();
      if (batch.done) break;
      top = top.concat(batch.value);
    }
    const found = findHeader(
      top.slice(0, headerSearchRows).map(({cells}) => cells),
      reading.headerScore
    );
    if (!found) return "is empty";
    const {row: headerRow, cells: header} = top[found.index]!;
    if (found.score < 3 && header.some((cell) => pivotHeading.test(cell.trim()))) return "is a pivot table";
    checkColumns(name, header.length);

    const spool = new Spool(reading, name, headerRow + 1);
    let uncalculated = 0;
    const add = (rows: SheetRow[]): void => {
      for (const row of rows) {
        spool.addUnder(header, row.row, row.cells);
        uncalculated += row.uncalculated;
      }
    };
    if (found.score > 0) {
      add(top.slice(found.index + 1));
      for await (const rows of batches) add(rows);
    }
    if (uncalculated > 0) {
      const formulas = counted(uncalculated, "formula has", "formulas have");
      reading.notes.push(`${name}: ${formulas} no saved result. Open the workbook and save it to fill those cells.`);
    }
    return spool.finish(columnNames(header), true);
  } finally {
    await batches.return(undefined);
  }
}
