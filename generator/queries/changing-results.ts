import type {Database} from "../../data-loaders/database/database.js";

/** What reads the clock, or draws lots, and is not in DuckDB's own list as doing so. */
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

/** Gives a test of whether a query may have another result when it is next run on the same postings. */
export async function changingResults(db: Database): Promise<(sql: string) => boolean> {
  const listed = await db.rows<{name: string}>(
    "select distinct function_name as name from duckdb_functions() where stability <> 'CONSISTENT'"
  );
  const names = new Set([...unlisted, ...listed.map(({name}) => name)]);
  return (sql) => (sql.toLowerCase().match(/\w+/g) ?? []).some((word) => names.has(word));
}
