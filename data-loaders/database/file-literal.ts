import {literal} from "../../core/sql-text.js";

/** A path as SQL that names just that file: DuckDB would read `*`, `?` and `[` as a glob. */
export function fileLiteral(path: string): string {
  return literal(path.replace(/[[*?]/g, "[$&]"));
}
