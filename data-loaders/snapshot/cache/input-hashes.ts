import {createHash} from "node:crypto";
import {mkdir, open, readFile, stat} from "node:fs/promises";
import {join, relative, sep} from "node:path";
import {writeFileAtomically} from "../../../project/rename.js";
import type {InputFile} from "../../read/find-input.js";

/** A file as it was when the build began. */
export interface StampedFile {
  path: string;
  /** The path within a Spark folder, which holds partition values; empty for a single file. */
  part: string;
  bytes: number;
  /** Changes whenever the file does, even if a tool puts its modification time back. */
  stamp: string;
  changedAt: number;
}

/** Only the hashes of files at least this large are cached. */
const minCachedBytes = 8e6;
/** Some file systems have two-second timestamps, so a file changed more recently could change again unnoticed. */
const settlingTime = 2500;

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

export function stampFiles({paths, folder}: InputFile): Promise<StampedFile[]> {
  return Promise.all(
    paths.map(async (path) => {
      const {size, mtimeNs, ctimeNs, ctimeMs, ino} = await stat(path, {bigint: true});
      const part = folder === undefined ? "" : relative(folder, path).replaceAll(sep, "/");
      return {path, part, bytes: Number(size), stamp: [size, mtimeNs, ctimeNs, ino].join(), changedAt: Number(ctimeMs)};
    })
  );
}

/** The SHA-256 of an input: of its bytes if it is one file, else of its parts' names and hashes. */
export async function hashInput(files: StampedFile[], memoFolder: string, signal: AbortSignal): Promise<string> {
  const hashes: [string, string][] = [];
  for (const file of files) hashes.push([file.part, await hashFile(file, memoFolder, signal)]);
  return hashes.length === 1 && hashes[0]![0] === "" ? hashes[0]![1] : digest(hashes);
}

async function hashFile(file: StampedFile, memoFolder: string, signal: AbortSignal): Promise<string> {
  const memo = join(memoFolder, digest(file.path));
  const [stamp, cached] = (await readFile(memo, "utf8").catch(() => "")).split(" ");
  if (stamp === file.stamp && cached) return cached;

  const hasSettled = Date.now() - file.changedAt > settlingTime;
  const sha256 = await hashBytes(file.path, signal);
  if (hasSettled && file.bytes >= minCachedBytes) {
    await mkdir(memoFolder, {recursive: true});
    await writeFileAtomically(memo, `${file.stamp} ${sha256}`);
  }
  return sha256;
}

/** Reuses one buffer: a stream allocates one for each chunk, which costs more than the hashing. */
async function hashBytes(path: string, signal: AbortSignal): Promise<string> {
  const hash = createHash("sha256");
  const buffer = Buffer.allocUnsafe(1 << 20);
  const file = await open(path);
  try {
    for (;;) {
      signal.throwIfAborted();
      const {bytesRead} = await file.read(buffer);
      if (bytesRead === 0) return hash.digest("hex");
      hash.update(buffer.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
}
