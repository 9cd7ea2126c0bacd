import {existsSync} from "node:fs";
import {basename, dirname, join, resolve} from "node:path";
import {fileURLToPath} from "node:url";
import {basePathAdvice, basePathPattern, normalizeBasePath} from "./base-path.js";
import {configSchema, type Config} from "./config.js";
import {silentLog, type Log} from "./log.js";
import {readConfig} from "./read-config.js";
import {UserError} from "./user-error.js";

/** The folder that Job Atlas itself is installed in. Nothing is ever written here. */
export const packageRoot = fileURLToPath(new URL("..", import.meta.url));

/** The options that all commands share. Relative paths start from `cwd`. */
export interface ProjectOptions {
  cwd?: string;
  data?: string[];
  config?: string;
  /** Overrides the configuration's `base`. */
  base?: string;
}

export interface Project {
  /** Holds the user's `src/` and `data/raw/`. */
  root: string;
  /** Holds cached results, each under a hash of its inputs. Safe to delete. */
  cacheFolder: string;
  config: Config;
  configFile: string | null;
  /** Absolute files, folders or globs that the user named; empty where none were. */
  input: string[];
  /** Where earlier exports are kept; absent unless the configuration has `history`. */
  historyFolder?: string;
  log: Log;
}

/** The configuration file's name, for use in messages. */
export function configName({configFile}: Project): string {
  return basename(configFile ?? "job-atlas.json");
}

export async function loadProject(options: ProjectOptions = {}, log: Log = silentLog): Promise<Project> {
  const root = resolve(options.cwd ?? ".");
  const file = resolve(root, options.config ?? "job-atlas.json");
  const configFile = options.config !== undefined || existsSync(file) ? file : null;
  const config = configFile ? await readConfig(configFile, options.config ?? "job-atlas.json") : configSchema.parse({});
  if (config.url && config.base === "/") config.base = normalizeBasePath(new URL(config.url).pathname);
  if (options.base !== undefined) {
    if (!basePathPattern.test(options.base)) throw new UserError(`--base is "${options.base}". ${basePathAdvice}.`);
    config.base = normalizeBasePath(options.base);
  }
  if ([options.data ?? config.input].flat().includes("")) {
    throw new UserError("The name of the input is empty. Give a file, a folder or a glob.");
  }
  const input = options.data?.length
    ? options.data.map((path) => resolve(root, path))
    : [config.input ?? []].flat().map((path) => resolve(dirname(file), path));
  const historyFolder = config.history && resolve(dirname(file), config.history);
  return {root, cacheFolder: join(root, ".job-atlas"), config, configFile, input, historyFolder, log};
}
