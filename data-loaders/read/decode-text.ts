import {isUtf8} from "node:buffer";
import {createReadStream} from "node:fs";
import {open} from "node:fs/promises";
import {UserError} from "../../project/user-error.js";
import {detectEncoding, western} from "./detect-encoding.js";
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

/** Streams a file's decoded text, without its byte-order mark. */
export async function* decodeText(source: Source, reading: Reading): AsyncGenerator<string> {
  const encoding = wideEncoding(await headOf(source.path, 200));
  if (encoding) {
    const decoder = (await import("iconv-lite")).default.getDecoder(encoding);
    for await (const chunk of createReadStream(source.path, {highWaterMark: 1 << 20})) yield decoder.write(chunk);
    yield decoder.end() ?? "";
    return;
  }
  let first = true;
  for await (const chunk of utf8Bytes(source, reading)) {
    const text = chunk.toString();
    yield first ? text.replace(/^\ufeff+/, "") : text;
    first &&= text === "";
  }
}

/**
 * Transcodes a file that is not UTF-16 or UTF-32 to UTF-8. Windows-1252 applies only to invalid UTF-8 sequences, so a
 * file that mixes the two is read correctly. Any other code page applies from the first invalid chunk to the end.
 */
export async function* utf8Bytes(source: Source, reading: Reading): AsyncGenerator<Buffer> {
  let decode: ((chunk: Buffer) => Buffer) | undefined;
  for await (const chunk of wholeCharacters(createReadStream(source.path, {highWaterMark: 1 << 20}))) {
    if (!decode && !isUtf8(chunk)) decode = await legacyDecoder(chunk, source, reading);
    yield decode?.(chunk) ?? chunk;
  }
}

/** The length without a final multi-byte character, which may continue in the next chunk. */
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

async function legacyDecoder(first: Buffer, {name}: Source, reading: Reading): Promise<(chunk: Buffer) => Buffer> {
  const iconv = (await import("iconv-lite")).default;
  const isSet = reading.encoding !== undefined && reading.encoding !== "auto";
  const encoding = isSet ? reading.encoding! : await detectEncoding(first);
  if (encoding === null) {
    throw new UserError(
      `${name}: the text encoding cannot be told. Save the file as "CSV UTF-8", or set "encoding" in the configuration.`
    );
  }
  const shown = encoding.replace(/^w/, "W");
  const note = `${name}: text that is not UTF-8 was read as ${shown}. If letters look wrong, set "encoding" in the configuration.`;
  if (!isSet && !reading.notes.includes(note)) reading.notes.push(note);
  if (encoding !== western) {
    const decoder = iconv.getDecoder(encoding);
    return (chunk) => Buffer.from(decoder.write(chunk));
  }
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, "latin1");
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, western);
  };
  return (chunk) => (isUtf8(chunk) ? chunk : Buffer.from(chunk.toString("latin1").replace(/[\x80-\xff]+/g, decodeRun)));
}

/** Rejects an unknown `encoding` setting, even if no file turns out to need it. */
export async function checkEncoding(encoding = "auto"): Promise<void> {
  if (encoding === "auto" || (await import("iconv-lite")).default.encodingExists(encoding)) return;
  throw new UserError(
    `"encoding" is "${encoding}", which is not known. Write one such as windows-1251, shift_jis or euc-kr.`
  );
}

export const headLength = 1e6;

/** The start of a text: all of it, or more than `headLength` characters. */
export async function textHead(source: Source, reading: Reading): Promise<string> {
  let head = "";
  for await (const piece of decodeText(source, reading)) if ((head += piece).length > headLength) break;
  return head;
}
