import {randomUUID} from "node:crypto";
import {join} from "node:path";
import {allowedMemory} from "../../project/allowed-memory.js";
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

/** By default half: the rest is for Node, and for what DuckDB uses beyond its limit. */
export function memoryLimit(config: Config): string {
  return config.memoryLimit ?? `${Math.floor(allowedMemory() / 2e6)}MB`;
}
