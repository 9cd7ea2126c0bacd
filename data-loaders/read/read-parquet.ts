import {identifier, literal} from "../../core/sql-text.js";
import {asUserError} from "../../project/system-error.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {isOutOfMemory} from "../database/database.js";
import {fileLiteral} from "../database/file-literal.js";
import {columnNames} from "./header.js";
import {checkColumns} from "./limits.js";
import {labelKeys, withNestedFields} from "./nested-fields.js";
import {noPartitionValue} from "./partitions.js";
import type {RawTable} from "./raw-table.js";
import type {ReadContext} from "./reading.js";

interface ParquetColumn {
  column_name: string;
  column_type: string;
}

/** Reads one Parquet file, or the parts of a Spark folder with the columns that its folders' names give. */
export async function readParquet(
  name: string,
  paths: string[],
  partitions: string[],
  {db, headerScore}: ReadContext
): Promise<RawTable> {
  const files = `read_parquet([${paths.map(fileLiteral).join(", ")}], union_by_name = true,
    hive_partitioning = ${partitions.length > 0}, hive_types_autocast = false)`;
  const damaged = (error: unknown): UserError =>
    asUserError(error, name) ??
    new UserError(`${name}: the Parquet data cannot be read (${errorMessage(error).split("\n")[0]}). Export it again.`);

  const found = await db.rows<ParquetColumn>(`describe from ${files}`).catch((error) => Promise.reject(damaged(error)));
  checkColumns(name, found.length);
  const texts: [name: string, sql: string][] = [];
  const objects = new Set<string>();
  for (const {column_name: own, column_type: type} of found) {
    const column = identifier(own);
    const inner = /^STRUCT.*\)$/s.test(type)
      ? await db.rows<ParquetColumn>(`describe select unnest(${column}) from ${files}`)
      : [];
    const fields = new Map(
      inner.map((field) => [field.column_name, asText(`${column}[${literal(field.column_name)}]`, field.column_type)])
    );
    const label = labelKeys.find((key) => fields.has(key));
    const whole = partitions.includes(own) ? `nullif(${column}, '${noPartitionValue}')` : asText(column, type);
    texts.push([own, label ? fields.get(label)! : whole]);
    if (fields.size > 0 && !label) objects.add(own);
    for (const [key, text] of fields) if (key !== label) texts.push([`${own}.${key}`, text]);
  }
  const columns = columnNames(texts.map(([column]) => column));
  const cells = texts.map(([, text], index) => `${text} as ${identifier(columns[index]!)}`);
  const relation = `(select ${cells.join(", ")} from ${files})`;

  async function scan<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (isOutOfMemory(error)) throw error;
      // If the data cannot be read on its own either, the file is at fault and not the statement.
      await db.run(`select max(hash(columns(*))) from ${relation}`).catch((cause) => Promise.reject(damaged(cause)));
      throw error;
    }
  }
  const table = {name, columns, relation, scan, typed: true, firstRow: 1, rejects: async () => []};
  return withNestedFields(table, objects, headerScore);
}

function asText(column: string, type: string): string {
  if (/\]$|^(STRUCT|MAP|UNION)/.test(type)) return `to_json(${column})::varchar`;
  if (type === "TIMESTAMP WITH TIME ZONE") return `make_timestamp(epoch_us(${column}))::varchar`;
  if (type === "BLOB") return `try(decode(${column}))`;
  // Strip a decimal's trailing zeros, or 18.750 could be misread as 18,750.
  if (/^DECIMAL\(\d+, ?[1-9]/.test(type)) return `regexp_replace(${column}::varchar, '\\.?0+$', '')`;
  if (type !== "DOUBLE" && type !== "FLOAT") return `${column}::varchar`;
  // pandas turns a column of integers with gaps into doubles: ID 7 must not become 7.0.
  return `case when not isfinite(${column}) then null
    when ${column} = trunc(${column}) and abs(${column}) < 1e18 then ${column}::bigint::varchar
    else ${column}::varchar end`;
}
