import {existsSync, readFileSync} from "node:fs";
import {totalmem} from "node:os";

/** RLIMIT_DATA in bytes, as `ulimit -d` sets it on Linux; Infinity if there is none. */
function dataLimit(): number {
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  return Number(/^Max data size\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
}

/** In bytes: the machine's memory, or less where a container or the shell limits it. */
export function allowedMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity, dataLimit());
}

/** Under `ulimit -d`, makes DuckDB's jemalloc unmap freed memory, which otherwise counts. Call this before DuckDB loads. */
export function fitAllocatorToLimit(): void {
  if (dataLimit() < Infinity) process.env.DUCKDB_JE_MALLOC_CONF ??= "retain:false";
}
