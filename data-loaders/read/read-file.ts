import {text as readAll} from "node:stream/consumers";
import {UserError} from "../../project/user-error.js";
import {readCsv} from "./csv/read-csv.js";
import {detectFormat, numbersWorkbook, officeDocument, type Unsupported} from "./detect-format.js";
import {naturalOrder, chooseFiles, isHidden, mayHoldPostings} from "./file-choice.js";
import {readJson} from "./json/read-json.js";
import {limits} from "./limits.js";
import {withPartitions} from "./partitions.js";
import type {RawTable} from "./raw-table.js";
import {readParquet} from "./read-parquet.js";
import type {ReadContext, SourceFile} from "./reading.js";
import {gunzip, saveBytes} from "./unpack.js";
import {convertWorkbook, hiddenOdsSheets} from "./xlsx/convert-workbook.js";
import {readXlsx} from "./xlsx/read-xlsx.js";
import {workbookPart} from "./xlsx/workbook.js";
import type {Archive} from "./zip-file.js";

/** Reads every table in a file, whether of postings or not. A file with none is added to `context.skipped`. */
export async function readFile(source: SourceFile, context: ReadContext, depth = 0): Promise<RawTable[]> {
  if (depth > limits.archiveDepth) {
    throw new UserError(
      `${source.name}: archives are nested more than ${limits.archiveDepth} deep. Unpack them first.`
    );
  }
  const format = await detectFormat(source.path);
  if (typeof format === "object") return skipFile(source, format, context);
  if (format === "gzip") return readFile(await gunzip(source, context), context, depth + 1);
  if (format === "xls") return readFile(await convertWorkbook(source, context), context, depth);
  if (format === "zip") {
    const {withZip} = await import("./zip-file.js");
    return withZip(source, (members) => readZip(source, members, context, depth));
  }
  const readers = {
    csv: () => readCsv(source, context),
    json: () => readJson(source, context),
    parquet: () => readParquet(source.name, [source.path], [], context),
    empty: () => undefined
  };
  const table = await readers[format]();
  if (!table) context.skipped.push({name: source.name, reason: "is empty"});
  return table ? [withPartitions(table)] : [];
}

async function readZip(source: SourceFile, members: Archive, context: ReadContext, depth: number): Promise<RawTable[]> {
  if (workbookPart(members)) return readXlsx(source.name, members, context);
  if (members.has("xl/workbook.bin")) return readFile(await convertWorkbook(source, context), context, depth);
  const textOf = async (name: string): Promise<string> => (members.has(name) ? readAll(members.get(name)!()) : "");
  if ((await textOf("mimetype")).includes("opendocument.spreadsheet")) {
    const hidden = hiddenOdsSheets(await textOf("content.xml"));
    return readFile(await convertWorkbook(source, context, hidden), context, depth);
  }
  if (members.has("Index/Document.iwa")) return skipFile(source, numbersWorkbook, context);
  if (members.has("[Content_Types].xml") || members.has("mimetype")) return skipFile(source, officeDocument, context);

  const names = [...members.keys()].filter((name) => !name.split("/").some(isHidden)).sort(naturalOrder);
  const {chosen, note} = chooseFiles(names.filter(mayHoldPostings));
  if (note) context.notes.push(`${source.name}: ${note}`);
  for (const name of names.filter((name) => !mayHoldPostings(name))) {
    context.skipped.push({name: `${source.name}/${name}`, reason: "is not a table"});
  }
  const tables: RawTable[] = [];
  for (const name of chosen) {
    const member = await saveBytes(`${source.name}/${name}`, members.get(name)!(), context);
    tables.push(...(await readFile(member, context, depth + 1)));
  }
  return tables;
}

function skipFile({name}: SourceFile, {kind, remedy, tabular}: Unsupported, context: ReadContext): RawTable[] {
  if (tabular) throw new UserError(`${name} is ${kind}, which Job Atlas does not read. ${remedy}`);
  context.skipped.push({name, reason: `is ${kind}`});
  return [];
}
