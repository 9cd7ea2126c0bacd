import type {DuckDBConnection, PreparedStatement} from "@duckdb/duckdb-wasm/blocking";

/** Queries that are planned once, and run for one filter after another. */
export interface Plans {
  run(sql: string): unknown;
  /** Call this after any change to a table's or a view's definition. */
  forget(): void;
}

/** A plan holds on to the memory of its last run. These are enough for any built-in page. */
const maxPlans = 20;

export function plans(connection: DuckDBConnection): Plans {
  const kept = new Map<string, PreparedStatement | null>();

  /** Null for what cannot be planned ahead, such as a `pivot`, or is at fault: running it will say. */
  function plan(sql: string): PreparedStatement | null {
    try {
      return connection.prepare(sql);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) throw error;
      return null;
    }
  }

  function drop(sql: string): void {
    kept.get(sql)?.close();
    kept.delete(sql);
  }

  return {
    run(sql) {
      const planned = kept.has(sql) ? kept.get(sql)! : plan(sql);
      // The one that was used longest ago comes first.
      kept.delete(sql);
      kept.set(sql, planned);
      if (kept.size > maxPlans) drop(kept.keys().next().value!);
      return planned ? planned.query() : connection.query(sql);
    },
    forget: () => [...kept.keys()].forEach(drop)
  };
}
