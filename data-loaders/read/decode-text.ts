import {isUtf8} from "node:buffer";
import {createReadStream} from "node:fs";
import {open} from "node:fs/promises";
import {UserError} from "../../project/user-error.js";
import type {Reading, Source} from "./reading.js";

export async function headOf(path: string, length: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const {buffer, bytesRead} = await file.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** UTF-16 or UTF-32, told by the byte-order mark or by the zero beside each Latin letter; else undefined. */
export function wideEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 4);
  if (start === "fffe0000") return "utf-32le";
  if (start === "0000feff") return "utf-32be";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const sample = [...head.subarray(0, 200)];
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (zeros(1) > sample.length / 4 && zeros(0) === 0) return "utf-16le";
  if (zeros(0) > sample.length / 4 && zeros(1) === 0) return "utf-16be";
  return undefined;
}

/**
 * A file's text in pieces, without its byte-order mark. Bytes that are not UTF-8 are read as Windows-1252 wherever
 * they are, so a file pasted together from both comes out right.
 */
export async function* decodeText(source: Source, reading: Reading): AsyncGenerator<string> {
  const encoding = wideEncoding(await headOf(source.path, 200));
  const bytes = createReadStream(source.path, {highWaterMark: 1 << 20});
  if (encoding) {
    const decoder = (await import("iconv-lite")).default.getDecoder(encoding);
    for await (const chunk of bytes) yield decoder.write(chunk);
    yield decoder.end() ?? "";
    return;
  }
  let first = true;
  for await (const chunk of wholeCharacters(bytes)) {
    const text = isUtf8(chunk) ? chunk.toString() : await decodeMixed(chunk, source, reading);
    yield first ? text.replace(/^\ufeff+/, "") : text;
    first &&= text === "";
  }
}

/** The same for a file that is not UTF-16 or UTF-32, as bytes of UTF-8. What is UTF-8 already is not decoded. */
export async function* utf8Bytes(source: Source, reading: Reading): AsyncGenerator<Buffer> {
  for await (const chunk of wholeCharacters(createReadStream(source.path, {highWaterMark: 1 << 20}))) {
    yield isUtf8(chunk) ? chunk : Buffer.from(await decodeMixed(chunk, source, reading));
  }
}

/** Checks a whole file at about the speed of reading it, in one small buffer. */
export async function isAllUtf8(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(1 << 21);
    for (let position = 0; ;) {
      const {bytesRead} = await file.read(buffer, 0, buffer.length, position);
      const isLast = bytesRead < buffer.length;
      const length = isLast ? bytesRead : completeLength(buffer);
      if (!isUtf8(buffer.subarray(0, length))) return false;
      if (isLast) return true;
      position += length;
    }
  } finally {
    await file.close();
  }
}

/** Leaves off the last character if it has several bytes, as some of them may be in the next chunk. */
function completeLength(bytes: Buffer): number {
  return [1, 2, 3].map((back) => bytes.length - back).find((at) => bytes[at]! >= 0xc2) ?? bytes.length;
}

async function* wholeCharacters(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const lead = completeLength(bytes);
    held = bytes.subarray(lead);
    yield bytes.subarray(0, lead);
  }
  yield held;
}

async function decodeMixed(chunk: Buffer, source: Source, reading: Reading): Promise<string> {
  const iconv = (await import("iconv-lite")).default;
  let legacy = 0;
  let inWords = 0;
  const text = chunk.toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Buffer.from(run, "latin1");
    if (isUtf8(bytes)) return bytes.toString();
    legacy += run.length;
    if (new Set(run).size >= 4) inWords += run.length;
    return iconv.decode(bytes, "windows-1252");
  });
  // Western text has accents here and there. Whole words of such bytes are another script in another code page.
  if (inWords >= 12 && inWords > legacy / 2) {
    throw new UserError(
      `${source.name}: the text encoding is not UTF-8, UTF-16 or Windows-1252. Save the file as "CSV UTF-8".`
    );
  }
  const note = `${source.name}: text that is not UTF-8 was read as Windows-1252. If accents look wrong, save it as UTF-8.`;
  if (!reading.notes.includes(note)) reading.notes.push(note);
  return text;
}
