import {unescape} from "node:querystring";
import {identifier, literal} from "../../core/sql-text.js";
import type {RawTable} from "./raw-table.js";

/** The partition folder's value for null, in Hive and Spark. */
export const noPartitionValue = "__HIVE_DEFAULT_PARTITION__";

export const partitionFolder = /^([^=]+)=(.*)$/;

/** The columns that a path's folders give: `jobs/state=CA/part-0.csv` has state CA. */
export function partitionsOf(path: string): [column: string, value: string][] {
  return path
    .split(/[\\/]/)
    .slice(0, -1)
    .flatMap((folder) => {
      const [, column, value] = partitionFolder.exec(folder) ?? [];
      return column ? [[unescape(column), unescape(value!)]] : [];
    });
}

/** Adds the Hive partition columns in a file's path to its table. */
export function withPartitions(table: RawTable): RawTable {
  const taken = table.columns.map((column) => column.toLowerCase());
  const added = [...new Map(partitionsOf(table.name))].filter(([column]) => !taken.includes(column.toLowerCase()));
  if (added.length === 0) return table;
  const cells = added.map(
    ([column, value]) => `${literal(value === noPartitionValue ? null : value)}::varchar as ${identifier(column)}`
  );
  return {
    ...table,
    columns: [...table.columns, ...added.map(([column]) => column)],
    relation: `(select *, ${cells.join(", ")} from ${table.relation})`
  };
}
