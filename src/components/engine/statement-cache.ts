import type {DuckDBConnection, PreparedStatement} from "@duckdb/duckdb-wasm/blocking";

/** An LRU cache of prepared statements, so that a query is planned once for all filters. */
export interface StatementCache {
  run(sql: string): unknown;
  /** Call this after any change to a table's or a view's definition. */
  clear(): void;
}

/** A prepared statement retains the memory of its last run. This many suffice for any built-in page. */
const maxStatements = 20;

export function statementCache(connection: DuckDBConnection): StatementCache {
  const cached = new Map<string, PreparedStatement | null>();

  /** Null for a query that cannot be prepared, such as a `pivot`, or is invalid: running it reports the error. */
  function plan(sql: string): PreparedStatement | null {
    try {
      return connection.prepare(sql);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) throw error;
      return null;
    }
  }

  function drop(sql: string): void {
    cached.get(sql)?.close();
    cached.delete(sql);
  }

  return {
    run(sql) {
      const planned = cached.has(sql) ? cached.get(sql)! : plan(sql);
      // Reinsert the entry, so that the map's first key is the least recently used.
      cached.delete(sql);
      cached.set(sql, planned);
      if (cached.size > maxStatements) drop(cached.keys().next().value!);
      return planned ? planned.query() : connection.query(sql);
    },
    clear: () => [...cached.keys()].forEach(drop)
  };
}
