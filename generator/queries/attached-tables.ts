import {extname} from "node:path";
import {format} from "../../core/format.js";
import {literal} from "../../core/sql-text.js";
import type {Database} from "../../data-loaders/database/database.js";
import {fileLiteral, parquetFile} from "../../data-loaders/database/file-literal.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import type {AttachedTable, ParsedPage} from "../framework/parsed-page.js";
import {tableSql} from "./table-sql.js";

/** A page's attached tables, as SQL that both the build and the browser run, so that rows and types match. */
export interface PageTables {
  names: string[];
  sql: string;
  /** The same SQL with temporary tables, which are private to a connection. */
  temporarySql: string;
  warnings: string[];
}

const csv = (file: string): string =>
  `read_csv(${fileLiteral(file)}, header = true, sample_size = -1, hive_partitioning = false)`;
const json = (file: string): string => `read_json(${fileLiteral(file)}, sample_size = -1, hive_partitioning = false)`;
const readers: Partial<Record<string, (file: string) => string>> = {
  ".csv": csv,
  ".tsv": csv,
  ".json": json,
  ".jsonl": json,
  ".ndjson": json,
  ".parquet": parquetFile
};

/** Table names reserved by the browser's engine. */
const engineTables = ["with_skill", "posting_skills", "chosen_skills"];
const largeBytes = 2e6;

export async function readTables(db: Database, page: ParsedPage): Promise<PageTables> {
  const tables: PageTables = {names: [], sql: "", temporarySql: "", warnings: []};
  for (const table of page.tables) {
    const place = `${page.file}:${table.line}`;
    const {create, insert} = await readTable(db, table).catch((error: unknown) => {
      throw new UserError(`${place}: ${errorMessage(error).replaceAll(table.file, () => table.source)}`);
    });
    tables.names.push(table.name);
    tables.sql += create + insert;
    tables.temporarySql += create.replace("table", "temporary table") + insert;
    if (insert.length > largeBytes) {
      tables.warnings.push(
        `${place}: readers who filter must load ${format(insert.length / 1e6, "count")} MB for ${table.name}. ` +
          "Keep only the rows and columns that the page needs."
      );
    }
  }
  return tables;
}

async function readTable(db: Database, {name, source, file}: AttachedTable): ReturnType<typeof tableSql> {
  const taken = await db.rows(`from information_schema.tables where lower(table_name) = lower(${literal(name)})`);
  if (taken.length > 0 || engineTables.includes(name.toLowerCase()))
    throw new Error(`there is a table called ${name} already. Give yours another name.`);
  const reader = readers[extname(source).toLowerCase()];
  if (!reader) throw new Error(`${source} cannot be a table. Give a CSV, TSV, JSON or Parquet file.`);
  return tableSql(db, name, `from ${reader(file)}`).catch((error: unknown) => {
    throw new Error(`${source} could not be read. ${errorMessage(error).replace(/\s*^LINE \d+:[^]*/m, "")}`);
  });
}
