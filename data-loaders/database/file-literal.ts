import {literal} from "../../core/sql-text.js";

/** A path as an SQL literal, with the glob characters `*`, `?` and `[` escaped. */
export function fileLiteral(path: string): string {
  return literal(path.replace(/[[*?]/g, "[$&]"));
}

/** SQL that reads one Parquet file. Hive partitioning is off, or a folder named `a=b/` would add a column. */
export function parquetFile(path: string): string {
  return `read_parquet(${fileLiteral(path)}, hive_partitioning = false)`;
}
