import {createReadStream, createWriteStream} from "node:fs";
import {stat} from "node:fs/promises";
import {pipeline} from "node:stream/promises";
import {createGunzip} from "node:zlib";
import {errorCode} from "../../project/system-error.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {checkUnpacked} from "./limits.js";
import {workFile, type ReadContext, type SourceFile} from "./reading.js";

/** Saves bytes to a temporary file with a random name, so that an archive's names can never cause path traversal. */
export async function saveBytes(name: string, bytes: AsyncIterable<Buffer>, context: ReadContext): Promise<SourceFile> {
  const path = workFile(context);
  await pipeline(bytes, createWriteStream(path));
  return {name, path};
}

export async function gunzip(source: SourceFile, context: ReadContext): Promise<SourceFile> {
  const packed = (await stat(source.path)).size;
  async function* limited(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let unpacked = 0;
    for await (const chunk of chunks) {
      checkUnpacked(source.name, packed, (unpacked += chunk.length));
      yield chunk;
    }
  }
  const path = workFile(context);
  try {
    await pipeline(createReadStream(source.path), createGunzip({chunkSize: 1 << 20}), limited, createWriteStream(path));
  } catch (error) {
    if (!errorCode(error)?.startsWith("Z_")) throw error;
    throw new UserError(
      `${source.name}: the file is damaged or cut short (${errorMessage(error)}). Download it again.`
    );
  }
  return {name: source.name, path};
}
