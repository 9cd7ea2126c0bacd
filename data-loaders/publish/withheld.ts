import {identifier} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import {parquetFile} from "../database/file-literal.js";
import {maskedColumnSql, fieldColumnsOf} from "../fields/field.js";
import type {Snapshot} from "../snapshot/snapshot.js";

/** The columns of `doNotPublish`, and every column from which one of them could be read back, however indirectly. */
export function withheldColumns(
  {fields, quality}: Pick<Snapshot, "fields" | "quality">,
  {doNotPublish}: Pick<Config, "doNotPublish">
): string[] {
  const columns = fieldColumnsOf(fields);
  const maps = (name: string): boolean =>
    quality.sources.every(({mapping}) => mapping.some(({field}) => field === name));
  const withheld = new Set(doNotPublish);
  for (const name of withheld) {
    const {revealedBy = []} = columns.find((column) => column.name === name)!;
    for (const other of Array.isArray(revealedBy) ? revealedBy : revealedBy({maps})) withheld.add(other);
  }
  return columns.map(({name}) => name).filter((name) => withheld.has(name));
}

/**
 * SQL for the published postings. A withheld column is null rather than absent, so that queries naming it still run.
 * So is `url`: links are published apart, if at all.
 */
export function publishedPostings(snapshot: Snapshot, config: Config): string {
  const withheld = withheldColumns(snapshot, config);
  const list = fieldColumnsOf(snapshot.fields).map(({name, type, isExtra, revealingValues = {}}) => {
    const column = identifier(name);
    if (withheld.includes(name) || (name === "url" && !isExtra))
      return `${name === "job_id" ? "(row_number() over ())" : "null"}::${type} as ${column}`;
    return maskedColumnSql(column, revealingValues, withheld);
  });
  return `select ${list.join(", ")} from ${parquetFile(snapshot.parquet)}`;
}
