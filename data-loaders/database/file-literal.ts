import {literal} from "../../core/sql-text.js";

/** A path as SQL that names just that file: DuckDB would read `*`, `?` and `[` as a glob. */
export function fileLiteral(path: string): string {
  return literal(path.replace(/[[*?]/g, "[$&]"));
}

/** One file, whatever its path holds: DuckDB would read a folder `a=b/` as a partition. */
export function parquetFile(path: string): string {
  return `read_parquet(${fileLiteral(path)}, hive_partitioning = false)`;
}
