import {format} from "../../core/format.js";
import {UserError} from "../../project/user-error.js";

export const limits = {
  /** Characters in a row, and so in a cell, of CSV, JSON or a workbook. */
  rowLength: 10_000_000,
  columns: 2000,
  unpackedBytes: 50e9,
  /** A zip-bomb guard: the highest compression ratio allowed beyond `trustedBytes`. Real postings reach 5 to 50. */
  compressionRatio: 500,
  trustedBytes: 100e6,
  archiveDepth: 3,
  /** A JSON document is parsed whole. JSON Lines has no such limit. */
  jsonBytes: 500e6,
  /** An .xls, .xlsb or .ods workbook is converted in memory. */
  convertedBytes: 200e6
};

export function checkColumns(name: string, count: number): void {
  if (count <= limits.columns) return;
  throw new UserError(`${name}: more than ${format(limits.columns)} columns. Keep only the columns that you need.`);
}

export function checkRowLength(name: string, row: number, length: number): void {
  if (length <= limits.rowLength) return;
  throw new UserError(
    `${name}, row ${row}: longer than the limit of ${format(limits.rowLength)} characters for a cell or a row. ` +
      "Shorten it, or look there for a quote that is never closed."
  );
}

export function checkUnpacked(name: string, packed: number, unpacked: number): void {
  const allowed = Math.min(limits.unpackedBytes, Math.max(limits.trustedBytes, packed * limits.compressionRatio));
  if (unpacked <= allowed) return;
  throw new UserError(
    `${name}: unpacks to more than ${format(allowed / 1e6, "count")} MB, the limit for a file of its size. ` +
      "If you trust it, unpack it yourself or save it as CSV, and give that."
  );
}
