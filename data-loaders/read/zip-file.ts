import {stat} from "node:fs/promises";
import zlib from "node:zlib";
import {sum} from "d3-array";
import yauzl, {type Entry, type ZipFile} from "yauzl";
import {errorMessage, UserError} from "../../project/user-error.js";
import {checkUnpacked} from "./limits.js";
import type {SourceFile} from "./reading.js";

/** The files of a zip by their names inside it. Calling one gives its bytes. */
export type Archive = Map<string, () => AsyncGenerator<Buffer>>;

/** Keeps a zip open while `work` runs. A zip that would exceed the size limit is refused before anything is unpacked. */
export async function withZip<T>(source: SourceFile, work: (members: Archive) => Promise<T>): Promise<T> {
  const damaged = (error: unknown): UserError =>
    new UserError(
      `${source.name}: the file is damaged or cut short (${errorMessage(error)}). Download or save it again.`
    );
  const zip = await yauzl.openPromise(source.path, {autoClose: false}).catch((error) => Promise.reject(damaged(error)));

  async function* bytesOf(entry: Entry): AsyncGenerator<Buffer> {
    if (!entry.canDecodeFileData()) {
      const cause = entry.isEncrypted() ? "has a password" : "is packed by a method other than deflate";
      throw new UserError(`${source.name}: ${entry.fileName} ${cause}. Unpack it yourself, and give that.`);
    }
    try {
      let checksum = 0;
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = zlib.crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) throw new Error(`wrong checksum in ${entry.fileName}`);
    } catch (error) {
      throw damaged(error);
    }
  }

  try {
    const entries = await entriesOf(zip).catch((error) => Promise.reject(damaged(error)));
    const unpacked = sum(entries, (entry) => entry.uncompressedSize);
    checkUnpacked(source.name, (await stat(source.path)).size, unpacked);
    return await work(new Map(entries.map((entry) => [entry.fileName, () => bytesOf(entry)])));
  } finally {
    zip.close();
  }
}

async function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) if (!entry.fileName.endsWith("/")) entries.push(entry);
  return entries;
}
