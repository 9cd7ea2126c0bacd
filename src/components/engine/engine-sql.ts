import {columnNames, columns} from "../../../core/columns.js";
import {filterViews} from "../../../core/filter-sql.js";
import type {Filters} from "../../../core/filters.js";
import {macros} from "../../../core/macros.js";
import type {SiteFacts} from "../../../core/site-facts.js";

export const snapshotFile = "job_postings.parquet";

/** Points the tables that pages query at the postings which pass these filters. */
export function applyFiltersSql(filters: Filters): string {
  return Object.entries(filterViews(filters))
    .map(([name, view]) => `create or replace view ${name} as ${view};`)
    .join("\n");
}

export type EngineSettings = Pick<SiteFacts, "thresholds" | "withheldColumns">;

/**
 * Loads the snapshot, then shuts the engine off from files and the network for good.
 * Withheld columns are not in the file, and stay null. The build checks queries on the `empty` table.
 */
export function startSql({thresholds, withheldColumns}: EngineSettings, {empty = false} = {}): string {
  const published = columnNames.filter((name) => name === "job_id" || !withheldColumns.includes(name));
  return `
create table all_postings (${columnNames.map((name) => `${name} ${columns[name].type}`).join(", ")});
${empty ? "" : `insert into all_postings (${published}) select ${published} from '${snapshotFile}';`}
${applyFiltersSql({})}
${macros(thresholds.minGroupQuotes)}
set autoinstall_known_extensions = false;
set autoload_known_extensions = false;
set enable_external_access = false;
set lock_configuration = true;`;
}
