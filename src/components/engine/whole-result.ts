import type {DuckDBConnection} from "@duckdb/duckdb-wasm/blocking";
import type {Table} from "apache-arrow";

/**
 * Where a query fails as its rows are being fetched, as at a cast, this engine gives the rows so far and no error. It does
 * abort the transaction, and does report an error in a statement that is not the last.
 */
export function wholeResult(
  connection: DuckDBConnection,
  sql: string,
  run = (): unknown => connection.query(sql)
): Table {
  connection.query("begin");
  try {
    const table = run() as Table;
    connection.query("select 1");
    connection.query("commit");
    return table;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    connection.query("rollback");
    if (String(error).includes("transaction is aborted")) connection.query(`${sql}\n; select 1`);
    throw error;
  }
}
