import {stat} from "node:fs/promises";
import {describeJsonError} from "../../../project/json-fault.js";
import {UserError} from "../../../project/user-error.js";
import {decodeText, textHead} from "../decode-text.js";
import {checkRowLength, limits} from "../limits.js";
import type {RawTable} from "../raw-table.js";
import type {ReadContext, SourceFile} from "../reading.js";
import {findRecords, isObject} from "./find-records.js";
import {parseJson} from "./parse-json.js";
import {RecordTable} from "./record-table.js";

/** Reads a JSON document or JSON Lines. Undefined where it holds no records. */
export async function readJson(source: SourceFile, context: ReadContext): Promise<RawTable | undefined> {
  const table = new RecordTable(context, source.name);
  if (await hasRecordLines(source, context)) await readLines(source, context, table);
  else {
    const {records} = findRecords(await readDocument(source, context), context.headerScore);
    records.forEach((record, index) => table.add(index + 1, record));
  }
  return table.finish();
}

/** Detects JSON Lines. In a single document, a line that is a whole object is indented or follows an opening bracket. */
async function hasRecordLines(source: SourceFile, context: ReadContext): Promise<boolean> {
  const head = await textHead(source, context);
  const lines = head.trim().split(/[\r\n]+/, 20);
  if (lines.length < 2 || /^\[|[[{]\s*$/.test(lines[0]!)) return false;
  return lines.some((line) => line.startsWith("{") && isObject(parseJson(line))) && !/^\s*\[/.test(lines[1]!);
}

async function readLines(source: SourceFile, context: ReadContext, table: RecordTable): Promise<void> {
  let row = 1;
  let areRecords = false;
  function add(line: string): void {
    const value = parseJson(line.trim());
    if (line.trim() === "") row++;
    else if (value === undefined) table.spool.reject(row++, "is not valid JSON", line);
    else if (areRecords || !isObject(value)) table.add(row++, value);
    else {
      // A line may also be a wrapper or a whole page of results. Once one is a plain posting, all are taken to be.
      const {records, score} = findRecords(value, context.headerScore);
      areRecords = score > 0 && records[0] === value;
      for (const record of score > 0 ? records : [value]) table.add(row++, record);
    }
  }

  let rest = "";
  for await (const piece of decodeText(source, context)) {
    const lines = (rest + piece).split(/\r?\n|\r(?!\n|$)/);
    rest = lines.pop()!;
    lines.forEach(add);
    checkRowLength(source.name, row, rest.length);
  }
  add(rest);
}

async function readDocument(source: SourceFile, context: ReadContext): Promise<unknown> {
  if ((await stat(source.path)).size > limits.jsonBytes) {
    throw new UserError(
      `${source.name}: a JSON document can be at most ${limits.jsonBytes / 1e6} MB. Save it as JSON Lines or Parquet.`
    );
  }
  let text = "";
  for await (const piece of decodeText(source, context)) text += piece;
  text = text.replace(/^\s*```\w*|```\s*$/g, "");
  // Tools such as jq write several values one after another.
  const value = parseJson(text) ?? parseJson(`[${text.replace(/([\]}])[ \t]*[\r\n]+(?=[[{])/g, "$1,")}]`);
  if (value === undefined) throw new UserError(`${source.name}, ${await describeJsonError(text)}`);
  return value;
}
