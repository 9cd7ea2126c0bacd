import {UserError} from "../../../project/user-error.js";
import {checkRowLength} from "../limits.js";
import {formatSignMarker} from "../raw-table.js";
import {serialToIso} from "./cell-styles.js";
import type {Workbook} from "./workbook.js";
import {attribute, elements, richText, streamElements, unescapeXml} from "./xml.js";

export interface SheetRow {
  row: number;
  cells: string[];
  /** Formulas that were saved without their result. */
  uncalculated: number;
}

const cellElements = elements("c");
const storedValue = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]*)</;
const formula = /<(?:\w+:)?f[\s>]/;
const [reference, cellType, cellStyle] = [attribute("r"), attribute("t"), attribute("s")];
const [maxRows, maxColumns] = [1 << 24, 1 << 14];

/** The rows of a sheet that hold anything, a batch at a time, with every cell as text. */
export async function* sheetRows(
  name: string,
  bytes: AsyncIterable<Buffer>,
  workbook: Workbook
): AsyncGenerator<SheetRow[]> {
  let row = 0;
  for await (const batch of streamElements(bytes, "row", (length) => checkRowLength(name, row + 1, length))) {
    const rows: SheetRow[] = [];
    for (const [, attributes, content = ""] of batch) {
      row = Number(reference(attributes!) ?? row + 1);
      const found = {row, cells: [] as string[], uncalculated: 0};
      let column = -1;
      for (const [, attributes, value] of content.matchAll(cellElements)) {
        column = columnOf(reference(attributes!)) ?? column + 1;
        if (!(row < maxRows && column < maxColumns)) {
          throw new UserError(
            `${name}, row ${row}: a cell lies outside the sheet. Open the workbook and save it again.`
          );
        }
        const text = value ? cellText(attributes!, value, workbook) : "";
        if (text) {
          while (found.cells.length < column) found.cells.push("");
          found.cells[column] = text;
        } else if (value && formula.test(value) && !cellType(attributes!)?.match(/^(str|e)$/)) found.uncalculated++;
      }
      if (found.cells.length > 0) rows.push(found);
    }
    yield rows;
  }
}

/** "C7" is column 2. */
function columnOf(cell: string | undefined): number | undefined {
  if (!cell) return undefined;
  let column = 0;
  for (let at = 0; cell.charCodeAt(at) >= 65; at++) column = column * 26 + (cell.charCodeAt(at) & 31);
  return column - 1;
}

/** A formula gives the result that was saved with it, and an error such as #N/A gives nothing. */
function cellText(attributes: string, content: string, workbook: Workbook): string {
  const type = cellType(attributes);
  if (type === "inlineStr") return richText(content);
  const value = storedValue.exec(content)?.[1];
  if (!value || type === "e") return "";
  if (type === "s") return workbook.strings[Number(value)] ?? "";
  if (type === "b") return String(value === "1" || value === "true");
  const number = Number(value);
  if (type === "str" || type === "d" || Number.isNaN(number)) return unescapeXml(value);
  const {isDate, currency = ""} = workbook.styles[Number(cellStyle(attributes) ?? 0)] ?? {};
  const date = isDate ? serialToIso(number, workbook.from1904) : undefined;
  if (date) return date;
  // Excel shows 15 digits; the rest is binary noise, as in 0.30000000000000004.
  const digits = /^\d+$/.test(value) ? value : String(Number(number.toPrecision(15)));
  return (currency && currency + formatSignMarker) + digits;
}
