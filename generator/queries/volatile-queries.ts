import type {Database} from "../../data-loaders/database/database.js";

/** Clock and sampling keywords that `duckdb_functions()` does not mark as volatile. */
const unlisted = [
  "current_date",
  "current_time",
  "current_timestamp",
  "localtime",
  "localtimestamp",
  "current_localtime",
  "current_localtimestamp",
  "age",
  "sample",
  "tablesample"
];

/** Returns a test of whether a query may be non-deterministic, and so must not be cached. */
export async function volatilityTest(db: Database): Promise<(sql: string) => boolean> {
  const listed = await db.rows<{name: string}>(
    "select distinct function_name as name from duckdb_functions() where stability <> 'CONSISTENT'"
  );
  const names = new Set([...unlisted, ...listed.map(({name}) => name)]);
  return (sql) => (sql.toLowerCase().match(/\w+/g) ?? []).some((word) => names.has(word));
}
