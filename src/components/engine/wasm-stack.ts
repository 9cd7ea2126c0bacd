import type {DuckDBBindings} from "@duckdb/duckdb-wasm/blocking";

interface Emscripten {
  _malloc(bytes: number): number;
  stackRestore(top: number): void;
}

const stackBytes = 1 << 21;

/**
 * This build of DuckDB has a stack of 64 KB with no guard, so a deep query, such as a list of a dozen columns, corrupts
 * its memory. Call this once, before any query: it moves the stack to a roomy block of the heap.
 */
export function widenStack(db: DuckDBBindings): void {
  const {mod} = db as unknown as {mod: Emscripten};
  mod.stackRestore((mod._malloc(stackBytes) + stackBytes) & ~15);
}
