import {UserError} from "../../project/user-error.js";
import {readCsv} from "./csv/read-csv.js";
import {binaryWorkbook, detectFormat, officeDocument, type Foreign} from "./detect-format.js";
import {byName, chooseFiles, isHidden, mayHoldPostings} from "./file-choice.js";
import {readJson} from "./json/read-json.js";
import {limits} from "./limits.js";
import {withPartitions} from "./partitions.js";
import type {RawTable} from "./raw-table.js";
import {readParquet} from "./read-parquet.js";
import type {Reading, Source} from "./reading.js";
import {gunzip, saveBytes} from "./unpack.js";
import {readXlsx} from "./xlsx/read-xlsx.js";
import {workbookPart} from "./xlsx/workbook.js";
import type {Members} from "./zip-file.js";

/** Every table in a file, whether of postings or not. What holds none goes to `reading.skipped`. */
export async function readFile(source: Source, reading: Reading, depth = 0): Promise<RawTable[]> {
  if (depth > limits.archiveDepth) {
    throw new UserError(
      `${source.name}: archives are nested more than ${limits.archiveDepth} deep. Unpack them first.`
    );
  }
  const format = await detectFormat(source.path);
  if (typeof format === "object") return passOver(source, format, reading);
  if (format === "gzip") return readFile(await gunzip(source, reading), reading, depth + 1);
  if (format === "zip") {
    const {withZip} = await import("./zip-file.js");
    return withZip(source, (members) => readZip(source, members, reading, depth));
  }
  const readers = {
    csv: () => readCsv(source, reading),
    json: () => readJson(source, reading),
    parquet: () => readParquet(source.name, [source.path], [], reading),
    empty: () => undefined
  };
  const table = await readers[format]();
  if (!table) reading.skipped.push({name: source.name, reason: "is empty"});
  return table ? [withPartitions(table)] : [];
}

async function readZip(source: Source, members: Members, reading: Reading, depth: number): Promise<RawTable[]> {
  if (workbookPart(members)) return readXlsx(source.name, members, reading);
  if (members.has("xl/workbook.bin") || members.has("Index/Document.iwa"))
    return passOver(source, binaryWorkbook, reading);
  if (members.has("[Content_Types].xml") || members.has("mimetype")) return passOver(source, officeDocument, reading);

  const names = [...members.keys()].filter((name) => !name.split("/").some(isHidden)).sort(byName);
  const {chosen, note} = chooseFiles(names.filter(mayHoldPostings));
  if (note) reading.notes.push(`${source.name}: ${note}`);
  for (const name of names.filter((name) => !mayHoldPostings(name))) {
    reading.skipped.push({name: `${source.name}/${name}`, reason: "is not a table"});
  }
  const tables: RawTable[] = [];
  for (const name of chosen) {
    const member = await saveBytes(`${source.name}/${name}`, members.get(name)!(), reading);
    tables.push(...(await readFile(member, reading, depth + 1)));
  }
  return tables;
}

function passOver({name}: Source, {kind, remedy, tabular}: Foreign, reading: Reading): RawTable[] {
  if (tabular) throw new UserError(`${name} is ${kind}, which Job Atlas does not read. ${remedy}`);
  reading.skipped.push({name, reason: `is ${kind}`});
  return [];
}
