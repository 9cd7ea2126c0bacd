import {existsSync, readFileSync} from "node:fs";
import {totalmem} from "node:os";

/** Linux's limit on a process's data, as `ulimit -d` sets it. */
function dataLimit(): number {
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  return Number(/^Max data size\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
}

/** In bytes: the machine's memory, or less where a container or the shell limits it. */
export function allowedMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity, dataLimit());
}

/** DuckDB's allocator keeps the addresses of what it frees, and they count against `ulimit -d`. Call this before it loads. */
export function fitAllocatorToLimit(): void {
  if (dataLimit() < Infinity) process.env.DUCKDB_JE_MALLOC_CONF ??= "retain:false";
}
