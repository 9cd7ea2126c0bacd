import {max, range, sum} from "d3-array";
import {Paragraph, Table, TableBorders, TableCell, TableRow} from "docx";
import type {ReportCell} from "./read-blocks.js";
import {colours, xmlText} from "./word-styles.js";

const rule = {style: "single", size: 4, color: colours.rule} as const;
const margins = {top: 40, bottom: 40, left: 0, right: 120};
const maxTilesInRow = 4;
/** Tables with at most this many rows are kept on one page. */
const shortRows = 12;

/** The characters of width that a cell needs. Headings may wrap, so only their longest word counts. */
function longestLine(text: string, isHeading: boolean): number {
  return isHeading ? max(text.split(" "), ({length}) => length)! : text.length;
}

function table(rows: TableRow[], shares: number[], width: number, borders: object): Table {
  return new Table({
    rows,
    margins,
    layout: "fixed",
    width: {size: width, type: "dxa"},
    columnWidths: shares.map((share) => Math.floor((width * share) / sum(shares))),
    borders: {...TableBorders.NONE, ...borders}
  });
}

/** The first row is the header, repeated on each page. Column widths are proportional to their text. */
export function dataTable(rows: ReportCell[][], width: number): Table {
  const columns = range(max(rows, ({length}) => length)!);
  const shares = columns.map((column) =>
    Math.min(40, 4 + (max(rows, (row, at) => longestLine(row[column]?.text ?? "", at === 0)) ?? 0))
  );
  const written = rows.map((row, at) => {
    const keepNext = at === 0 || (rows.length <= shortRows && at < rows.length - 1);
    const cells = columns.map((column) => {
      const {text = "", isNumber = false} = row[column] ?? {};
      const format = {style: at === 0 ? "Label" : "Cell", alignment: isNumber ? "right" : "left", keepNext} as const;
      return new TableCell({children: [new Paragraph({...format, text: xmlText(text)})]});
    });
    return new TableRow({children: cells, cantSplit: true, ...(at === 0 && {tableHeader: true})});
  });
  return table(written, shares, width, {insideHorizontal: rule, bottom: rule});
}

/** Each tile is an array of label, value and detail line. */
export function tileTable(tiles: string[][], width: number): Table {
  const rowCount = Math.ceil(tiles.length / maxTilesInRow);
  const columns = range(Math.ceil(tiles.length / rowCount));
  const rows = range(rowCount).map((row) => {
    const cells = columns.map((column) => {
      const lines = tiles[row * columns.length + column] ?? [""];
      const styleOf = (line: number): string => ["Label", "Amount"][line] ?? "Margin";
      return new TableCell({
        children: lines.map((text, at) => new Paragraph({style: styleOf(at), text: xmlText(text)}))
      });
    });
    return new TableRow({children: cells, cantSplit: true});
  });
  const equalShares = columns.map(() => 1);
  return table(rows, equalShares, width, {top: rule, insideHorizontal: rule});
}
