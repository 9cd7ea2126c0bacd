import {isUtf8} from "node:buffer";
import {createReadStream} from "node:fs";
import {open} from "node:fs/promises";
import iconv from "iconv-lite";
import {UserError} from "../../project/user-error.js";
import {detectEncoding, windows1252} from "./detect-encoding.js";
import type {ReadContext, SourceFile} from "./reading.js";

type Transcoder = (chunk: Buffer) => Buffer;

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
export async function* decodeText(source: SourceFile, context: ReadContext): AsyncGenerator<string> {
  const encoding = wideEncoding(await headOf(source.path, 200));
  if (encoding) {
    const decoder = iconv.getDecoder(encoding);
    for await (const chunk of createReadStream(source.path, {highWaterMark: 1 << 20})) yield decoder.write(chunk);
    yield decoder.end() ?? "";
    return;
  }
  let first = true;
  for await (const chunk of utf8Bytes(source, context)) {
    const text = chunk.toString();
    yield first ? text.replace(/^\ufeff+/, "") : text;
    first &&= text === "";
  }
}

/**
 * Transcodes a file that is not UTF-16 or UTF-32 to UTF-8. Windows-1252 applies only to invalid UTF-8 sequences, so a
 * file that mixes the two is read correctly. Any other code page applies from the first invalid chunk to the end.
 */
export async function* utf8Bytes(source: SourceFile, context: ReadContext): AsyncGenerator<Buffer> {
  let decode: Transcoder | undefined;
  for await (const chunk of wholeCharacters(createReadStream(source.path, {highWaterMark: 1 << 20}))) {
    if (!decode && !isUtf8(chunk)) decode = await legacyDecoder(chunk, source, context);
    yield decode?.(chunk) ?? chunk;
  }
}

async function* wholeCharacters(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    // Hold back a final multi-byte character, which may continue in the next chunk.
    const lead = [1, 2, 3].map((back) => bytes.length - back).find((at) => bytes[at]! >= 0xc2) ?? bytes.length;
    held = bytes.subarray(lead);
    yield bytes.subarray(0, lead);
  }
  yield held;
}

async function legacyDecoder(first: Buffer, {name}: SourceFile, context: ReadContext): Promise<Transcoder> {
  const isSet = context.encoding !== undefined && context.encoding !== "auto";
  const encoding = isSet ? context.encoding! : await detectEncoding(first);
  if (encoding === null) {
    throw new UserError(
      `${name}: the text encoding cannot be told. Save the file as "CSV UTF-8", or set "encoding" in the configuration.`
    );
  }
  const shown = encoding.replace(/^w/, "W");
  const note = `${name}: text that is not UTF-8 was read as ${shown}. If letters look wrong, set "encoding" in the configuration.`;
  if (!isSet && !context.notes.includes(note)) context.notes.push(note);
  if (encoding !== windows1252) {
    const decoder = iconv.getDecoder(encoding);
    return (chunk) => Buffer.from(decoder.write(chunk));
  }
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, "latin1");
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, windows1252);
  };
  return (chunk) => (isUtf8(chunk) ? chunk : Buffer.from(chunk.toString("latin1").replace(/[\x80-\xff]+/g, decodeRun)));
}

/** Rejects an unknown `encoding` setting, even if no file turns out to need it. */
export function checkEncoding(encoding = "auto"): void {
  if (encoding === "auto" || iconv.encodingExists(encoding)) return;
  throw new UserError(
    `"encoding" is "${encoding}", which is not known. Write one such as windows-1251, shift_jis or euc-kr.`
  );
}

export const headLength = 1e6;

/** The start of a text: all of it, or more than `headLength` characters. */
export async function textHead(source: SourceFile, context: ReadContext): Promise<string> {
  let head = "";
  for await (const piece of decodeText(source, context)) if ((head += piece).length > headLength) break;
  return head;
}
