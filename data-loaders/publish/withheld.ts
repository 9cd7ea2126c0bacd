import {isBuiltIn} from "../../core/columns.js";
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
    for (const other of Array.isArray(revealedBy) ? revealedBy : revealedBy({maps}))
      if (isBuiltIn(columns, other)) withheld.add(other);
  }
  return columns.map(({name}) => name).filter((name) => withheld.has(name));
}

/**
 * SQL for a posting's ID on the site. Its row number stands in for an ID that is withheld or is an address and, if any
 * column is withheld, for a content hash, from which the withheld value could be found by brute force.
 */
export function publishedIdSql(snapshot: Snapshot, config: Config): string {
  const withheld = withheldColumns(snapshot, config);
  if (withheld.includes("job_id")) return "(file_row_number + 1)::varchar";
  const revealing = withheld.length > 0 ? String.raw`://|(^|-)[0-9a-f]{16}(~\d+)?$` : "://";
  return `if(regexp_matches(job_id, '${revealing}'), 'row-' || (file_row_number + 1), job_id)`;
}

/**
 * SQL for the published postings. A withheld column is null rather than absent, so that queries naming it still run.
 * So is `url`: links are published apart, if at all.
 */
export function publishedPostings(snapshot: Snapshot, config: Config): string {
  const withheld = withheldColumns(snapshot, config);
  const list = fieldColumnsOf(snapshot.fields).map(({name, type, isExtra, revealingValues = {}}) => {
    const column = identifier(name);
    if (name === "job_id") return `${publishedIdSql(snapshot, config)} as ${column}`;
    if (withheld.includes(name) || (name === "url" && !isExtra)) return `null::${type} as ${column}`;
    return maskedColumnSql(column, revealingValues, withheld);
  });
  return `select ${list.join(", ")} from ${parquetFile(snapshot.parquet)}`;
}
