import {createRequire} from "node:module";
import {setFlagsFromString} from "node:v8";
import type * as Blocking from "@duckdb/duckdb-wasm/blocking";
import {messageOf} from "../../project/user-error.js";
import {
  filterSkillsSql,
  indexSkillsSql,
  startSql,
  type EngineSettings
} from "../../src/components/engine/engine-sql.js";

const require = createRequire(import.meta.url);

export const wasmFile = require.resolve("@duckdb/duckdb-wasm/dist/duckdb-eh.wasm");
export const workerFile = require.resolve("@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js");

export interface BrowserDialect {
  /** The engine's complaint, if it has one. */
  check(sql: string): string | undefined;
}

/** That engine miscounts the columns after an unnested struct, so its select can be sorted only by columns named before it. */
export function sortsBesideSummary(sql: string): boolean {
  return [...sql.matchAll(/unnest\s*\(\s*pay_summary/gi)].some(({index}) => {
    const before = sql
      .slice(0, index)
      .split(/\bselect\b/i)
      .at(-1)!
      .toLowerCase()
      .match(/\w+/g);
    let rest = sql.slice(index);
    while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, " ? ");
    const keys = /\border\s+by\b(.*?)(?:\blimit\b|$)/is.exec(rest.split(/\)|\bunion\b/i)[0]!)?.[1]?.split(",") ?? [];
    return keys.some((key) => key.includes("?") || !before?.includes(/\w+/.exec(key)?.[0].toLowerCase() ?? ""));
  });
}

/** The very engine that readers get, with the snapshot's tables and no rows. */
export async function openBrowserDialect(settings: EngineSettings): Promise<BrowserDialect> {
  // It runs each query once, on no rows, so compiling all of its 18 MB, let alone optimising it, would be waste.
  setFlagsFromString("--wasm-lazy-compilation");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
  const duckdb = require("@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs") as typeof Blocking;
  const bundle = {mainModule: wasmFile, mainWorker: workerFile};
  const db = await duckdb.createDuckDB({mvp: bundle, eh: bundle}, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
  await db.instantiate(() => {});
  const connection = db.connect();
  connection.query(startSql(settings, {empty: true}));
  connection.query(indexSkillsSql);
  connection.query(filterSkillsSql({}, settings.facets));
  return {
    check(sql) {
      if (sortsBesideSummary(sql))
        return "it sorts wrongly beside unnest(pay_summary(…)). Put that select in a `with`, and sort outside it.";
      try {
        connection.query(sql);
        return undefined;
      } catch (error) {
        return messageOf(error);
      }
    }
  };
}
