import {readFile, writeFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {splitWasm} from "./split-wasm.js";

export const wasmFile = createRequire(import.meta.url).resolve("@duckdb/duckdb-wasm/dist/duckdb-eh.wasm");

const listFile = new URL("early-functions.txt", import.meta.url);
const heading = "# The engine's functions that the built-in pages call. Written by `npm run bench:engine`.";

export async function writeEarlyFunctions(indexes: ReadonlySet<number>): Promise<void> {
  const list = [...indexes].sort((a, b) => a - b).join(" ");
  await writeFile(listFile, `${heading}\n${list.replace(/(.{110,}?) /g, "$1\n")}\n`);
}

/** DuckDB's wasm, split in two. An outdated list of early functions only delays queries until the second part loads. */
export async function engineParts(): Promise<ReturnType<typeof splitWasm>> {
  const early = new Set((await readFile(listFile, "utf8")).match(/\d+/g)?.map(Number));
  return splitWasm(await readFile(wasmFile), early);
}
