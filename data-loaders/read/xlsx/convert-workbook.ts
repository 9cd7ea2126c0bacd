import {readFile, stat, writeFile} from "node:fs/promises";
import {createRequire} from "node:module";
import type * as SheetJs from "@e965/xlsx";
import {errorMessage, UserError} from "../../../project/user-error.js";
import {limits} from "../limits.js";
import {workFile, type ReadContext, type SourceFile} from "../reading.js";

const saveAs = "Open it in a spreadsheet and save it as .xlsx or CSV.";

/** An .xlsx copy of an .xls, .xlsb or .ods workbook, so that one reader judges the sheets, dates and currencies of all. */
export async function convertWorkbook({name, path}: SourceFile, context: ReadContext): Promise<SourceFile> {
  if ((await stat(path)).size > limits.convertedBytes) {
    throw new UserError(`${name}: a workbook of this kind can be at most ${limits.convertedBytes / 1e6} MB. ${saveAs}`);
  }
  // The CommonJS build includes the code pages of workbooks from before Excel 97.
  const {read, write} = createRequire(import.meta.url)("@e965/xlsx") as typeof SheetJs;
  const bytes = await readFile(path);
  let converted: Buffer;
  try {
    const workbook = read(bytes, {cellNF: true, cellFormula: false, cellText: false, cellHTML: false});
    converted = write(workbook, {type: "buffer", bookType: "xlsx", bookSST: true});
  } catch (error) {
    const cause = /password|encrypt/i.test(errorMessage(error)) ? "has a password" : "is damaged, or is not a workbook";
    throw new UserError(`${name} ${cause}. ${saveAs}`);
  }
  const copy = {name, path: workFile(context)};
  await writeFile(copy.path, converted);
  return copy;
}
