import {createWriteStream} from "node:fs";
import {mkdir} from "node:fs/promises";
import {dirname} from "node:path";
import {pipeline} from "node:stream/promises";
import {lightcastColumns, monthFirst, type CsvValue, type ColumnGroup} from "./lightcast-columns.js";
import {sampleRows, type Posting} from "./postings.js";
import {defaultShape, type SampleShape} from "./shape.js";

export {benchmarkShape} from "./shape.js";

const chunkLength = 1 << 16;

/** Streams synthetic postings to a CSV file in Lightcast's layout. With no options, the embedded sample. */
export async function writeSample(path: string, options: Partial<SampleShape> = {}): Promise<void> {
  await mkdir(dirname(path), {recursive: true});
  const file = createWriteStream(path, {highWaterMark: 16 * chunkLength});
  await pipeline(csvChunks({...defaultShape, ...options}), file);
}

function* csvChunks(shape: SampleShape): Generator<string> {
  const header = lightcastColumns.flatMap(({names}) => names);
  const writers = lightcastColumns.map(groupWriter);
  let chunk = `${header.join()}\n`;
  for (const row of sampleRows(shape)) {
    chunk +=
      "title" in row
        ? `${writers.map((write) => write(row)).join()}\n`
        : `${row.id},${monthFirst(row.updated)}${",".repeat(header.length - 2)}\n`;
    if (chunk.length < chunkLength) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Formats a group of columns as CSV, memoised by its `cacheKey`. */
function groupWriter({cells, cacheKey}: ColumnGroup): (posting: Posting) => string {
  const write = (posting: Posting): string => cells(posting).map(csvCell).join();
  if (!cacheKey) return write;
  const written = new Map<unknown, string>();
  return (posting) => {
    const key = cacheKey(posting);
    if (!written.has(key)) written.set(key, write(posting));
    return written.get(key)!;
  };
}

function csvCell(cell: CsvValue): string {
  const text = String(cell ?? "");
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
