import {readFile, stat, writeFile} from "node:fs/promises";
import {createRequire} from "node:module";
import type * as SheetJs from "@e965/xlsx";
import {errorMessage, UserError} from "../../../project/user-error.js";
import {saveAs} from "../detect-format.js";
import {limits} from "../limits.js";
import {workFile, type ReadContext, type SourceFile} from "../reading.js";
import {attribute} from "./xml.js";

/** An .xlsx copy of an .xls, .xlsb or .ods workbook, so that one reader judges the sheets, dates and currencies of all. */
export async function convertWorkbook(
  {name, path}: SourceFile,
  context: ReadContext,
  hiddenSheets: string[] = []
): Promise<SourceFile> {
  if ((await stat(path)).size > limits.convertedBytes) {
    throw new UserError(`${name}: a workbook of this kind can be at most ${limits.convertedBytes / 1e6} MB. ${saveAs}`);
  }
  // The CommonJS build includes the code pages of workbooks from before Excel 97.
  const {read, utils, write} = createRequire(import.meta.url)("@e965/xlsx") as typeof SheetJs;
  const bytes = await readFile(path);
  let converted: Buffer;
  try {
    const workbook = read(bytes, {cellNF: true, cellFormula: false, cellText: false, cellHTML: false});
    for (const sheet of hiddenSheets) utils.book_set_sheet_visibility(workbook, sheet, 1);
    converted = write(workbook, {type: "buffer", bookType: "xlsx", bookSST: true});
  } catch (error) {
    const cause = /password|encrypt/i.test(errorMessage(error)) ? "has a password" : "is damaged, or is not a workbook";
    throw new UserError(`${name} ${cause}. ${saveAs}`);
  }
  const copy = {name, path: workFile(context)};
  await writeFile(copy.path, converted);
  return copy;
}

/** The names of the hidden sheets in an .ods file's content.xml, which SheetJS takes for visible ones. */
export function hiddenOdsSheets(content: string): string[] {
  const styles = content.match(/<style:style\s[^>]*>\s*<style:table-properties[^>]*table:display="false"/g) ?? [];
  const hiding = styles.map(attribute("style:name"));
  const sheets: string[] = content.match(/<table:table\s[^>]*>/g) ?? [];
  return sheets
    .filter((tag) => hiding.includes(attribute("table:style-name")(tag)))
    .map((tag) => attribute("table:name")(tag)!);
}
