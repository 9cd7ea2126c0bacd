import {createRequire} from "node:module";
import type * as Blocking from "@duckdb/duckdb-wasm/blocking";
import {messageOf} from "../../project/user-error.js";
import {startSql, type EngineSettings} from "../../src/components/engine/engine-sql.js";

const require = createRequire(import.meta.url);

export const wasmFile = require.resolve("@duckdb/duckdb-wasm/dist/duckdb-eh.wasm");
export const workerFile = require.resolve("@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js");

export interface BrowserDialect {
  /** The engine's complaint, if it has one. */
  check(sql: string): string | undefined;
}

/** The very engine that readers get, with the snapshot's tables and no rows. */
export async function openBrowserDialect(settings: EngineSettings): Promise<BrowserDialect> {
  const duckdb = require("@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs") as typeof Blocking;
  const bundle = {mainModule: wasmFile, mainWorker: workerFile};
  const db = await duckdb.createDuckDB({mvp: bundle, eh: bundle}, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
  await db.instantiate(() => {});
  const connection = db.connect();
  connection.query(startSql(settings, {empty: true}));
  return {
    check(sql) {
      try {
        connection.query(sql);
        return undefined;
      } catch (error) {
        return messageOf(error);
      }
    }
  };
}
