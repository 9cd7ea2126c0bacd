import {mkdir, stat} from "node:fs/promises";
import {relative} from "node:path";
import {greatest, groups} from "d3-array";
import {asUserError} from "../../project/system-error.js";
import {UserError} from "../../project/user-error.js";
import type {Database} from "../database/database.js";
import {checkEncoding} from "./decode-text.js";
import {formats, type InputFile} from "./find-input.js";
import {partitionsOf} from "./partitions.js";
import type {RawTable} from "./raw-table.js";
import {readFile} from "./read-file.js";
import {readParquet} from "./read-parquet.js";
import type {ReadContext, ReadOptions, Skipped} from "./reading.js";
import {withSideTables} from "./side-tables.js";

export interface ReadResult {
  /** Empty only with no input. A table with no title column is included only if a named file, or the whole input, has nothing better. */
  tables: RawTable[];
  inputOf: Map<RawTable, InputFile>;
  /** Files, sheets and archive members that hold no postings. Each reason is a phrase to follow the name: "is empty". */
  skipped: Skipped[];
  /** What the user should know about how the files were read. It may grow during a table's `scan`. */
  notes: string[];
  warnings: string[];
}

/** A smaller file opens too quickly to need a line of progress. */
const quickBytes = 2e6;

/** Opens every input, whatever its format, as tables of text. */
export async function readTables(db: Database, inputs: InputFile[], options: ReadOptions): Promise<ReadResult> {
  checkEncoding(options.encoding);
  await mkdir(options.workFolder, {recursive: true});
  const context: ReadContext = {...options, db, skipped: [], notes: [], warnings: []};
  const inputOf = new Map<RawTable, InputFile>();
  const hasTitle = ({columns}: RawTable): boolean => options.headerScore(columns) > 0;

  const opened = [];
  for (const input of inputs) {
    const skippedBefore = context.skipped.length;
    const found = await readInput(input, context);
    for (const table of found) inputOf.set(table, input);
    opened.push({input, found, skipped: context.skipped.slice(skippedBefore)});
  }

  const all = [...inputOf.keys()];
  const untitled = all.filter((table) => !hasTitle(table));
  const sides = new Set<RawTable>();
  const joined: RawTable[] = [];
  for (const own of all.filter(hasTitle)) {
    const {table, added} = await withSideTables(db, own, untitled);
    inputOf.set(table, inputOf.get(own)!);
    for (const side of added.flatMap(({from}) => from)) sides.add(side);
    for (const [names, group] of groups(added, ({from}) => from.map(({name}) => name).join(" and "))) {
      const columns = group.map(({column}) => column).join(", ");
      context.notes.push(`${own.name}: ${columns} ${group.length > 1 ? "were" : "was"} joined from ${names}.`);
    }
    joined.push(table);
  }
  for (const {input, found, skipped} of opened) {
    const isUsed = found.some((table) => hasTitle(table) || sides.has(table));
    if (input.named && !isUsed) joined.push(widestTable(found, [input], skipped));
  }
  if (joined.length === 0 && inputs.length > 0) joined.push(widestTable(untitled, inputs, context.skipped));
  for (const {name} of untitled.filter((table) => !joined.includes(table) && !sides.has(table))) {
    context.skipped.push({name, reason: "has no job title column"});
  }
  return {tables: joined, inputOf, skipped: context.skipped, notes: context.notes, warnings: context.warnings};
}

async function readInput({name, paths, folder}: InputFile, context: ReadContext): Promise<RawTable[]> {
  try {
    if (folder === undefined) {
      const read = (): Promise<RawTable[]> => readFile({name, path: paths[0]!}, context);
      const isQuick = (await stat(paths[0]!)).size < quickBytes;
      return await (isQuick ? read() : context.log.step(`Opening ${name}`, read));
    }
    const partitions = partitionsOf(relative(folder, paths[0]!)).map(([column]) => column);
    return [await readParquet(name, paths, partitions, context)];
  } catch (error) {
    throw asUserError(error) ?? error;
  }
}

/** The table that the user most likely meant, for the pipeline to say which column is missing. */
function widestTable(tables: RawTable[], inputs: InputFile[], skipped: Skipped[]): RawTable {
  const widest = greatest(tables, ({columns}) => columns.length);
  if (widest) return widest;
  const causes = skipped.slice(0, 5).map(({name, reason}) => `${name} ${reason}`);
  throw new UserError(
    `${causes.join("; ") || `${inputs[0]?.name} is empty`}. ` +
      `Give a ${formats} file with a header and a row for each posting.`
  );
}
