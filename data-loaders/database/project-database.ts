import {randomUUID} from "node:crypto";
import {existsSync, readFileSync} from "node:fs";
import {totalmem} from "node:os";
import {join} from "node:path";
import {openCacheFolder} from "../../project/cache-folder.js";
import type {Config} from "../../project/config.js";
import type {Project} from "../../project/project.js";
import {openDatabase, type Database} from "./database.js";

/** For work on all postings: it keeps to the project's memory limit, and spills into the cache until it is closed. */
export async function openProjectDatabase(project: Project): Promise<Database> {
  await openCacheFolder(project);
  return openDatabase({
    memory_limit: memoryLimit(project.config),
    temp_directory: join(project.cacheFolder, `spill-${process.pid}-${randomUUID()}`)
  });
}

/** Linux's limit on a process's data, as `ulimit -d` sets it. */
function dataLimit(): number {
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  return Number(/^Max data size\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
}

/**
 * By default half: the rest is for Node, and for what DuckDB uses beyond its limit. A container's limit counts. So does
 * one on the process's data, but doubly, as memory that was given back still counts against it.
 */
export function memoryLimit(config: Config): string {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity, dataLimit() / 2);
  return config.memoryLimit ?? `${Math.floor(bytes / 2e6)}MB`;
}
