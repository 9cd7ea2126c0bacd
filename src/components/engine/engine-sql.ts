import {identifier} from "../../../core/sql-text.js";
import {filterCondition, filteredColumns, filterViews} from "../../../core/filter-sql.js";
import type {Facet, Filters} from "../../../core/filters.js";
import {macros} from "../../../core/macros.js";
import type {SiteFacts} from "../../../core/site-facts.js";

export const snapshotFile = "job_postings.parquet";

/**
 * Lists each posting's skills once, as small numbers. Unnesting and hashing their names for every query is three times slower.
 * It takes a moment, so it waits for the first query that reads `job_skills`.
 */
export const indexSkillsSql = `
create type skill_name as enum (select distinct unnest(required_skills) as skill from all_postings order by skill);
create table posting_skills as
select posting, skill::skill_name as skill
from (select rowid::integer as posting, unnest(required_skills) as skill from all_postings);`;

/** Searching every posting's list of skills is the one slow filter, so `with_skill` holds its result for all queries. */
function condition({skill, ...others}: Filters, facets: readonly Facet[]): string {
  return filterCondition(others, facets) + (skill ? " and rowid in (from with_skill)" : "");
}

/** Points `job_postings` and `postings_anywhere` at the postings which pass these filters. */
export function filterPostingsSql(filters: Filters, facets: readonly Facet[]): string {
  const {job_postings, postings_anywhere} = filterViews(filters, facets, condition);
  const withSkill = `select rowid as posting from all_postings where ${filterCondition({skill: filters.skill}, facets)}`;
  return `${filters.skill ? `create or replace table with_skill as ${withSkill};` : ""}
create or replace view job_postings as ${job_postings};
create or replace view postings_anywhere as ${postings_anywhere};`;
}

/** Then the same for `job_skills`. The chosen postings' skills are copied out, so that each query scans only those. */
export function filterSkillsSql(filters: Filters, facets: readonly Facet[]): string {
  const chosen = `select ${filteredColumns(filters)}, rowid::integer as posting from all_postings where ${condition(filters, facets)}`;
  const isAll = condition(filters, facets) === "true";
  return `${isAll ? "" : `create or replace table chosen_skills as from posting_skills where posting in (select posting from (${chosen}));`}
create or replace view job_skills as
select chosen.* exclude (posting, required_skills), skill
from ${isAll ? "posting_skills" : "chosen_skills"} join (${chosen}) as chosen using (posting);`;
}

export type EngineSettings = Pick<SiteFacts, "columns" | "facets" | "thresholds" | "withheldColumns">;

/** Every table and function, with no postings yet. */
export function prepareSql({columns, facets, thresholds}: EngineSettings): string {
  return `
create table all_postings (${columns.map(({name, type}) => `${identifier(name)} ${type}`).join(", ")});
${filterPostingsSql({}, facets)}
${macros(thresholds)}`;
}

const lockSql = `
set autoinstall_known_extensions = false;
set autoload_known_extensions = false;
set enable_external_access = false;
set lock_configuration = true;`;

/** Loads the snapshot, then shuts the engine off from files for good. Withheld columns are not in the file, and stay null. */
export function loadSql({columns, withheldColumns}: EngineSettings): string {
  const published = columns
    .filter(({name}) => name === "job_id" || !withheldColumns.includes(name))
    .map(({name}) => identifier(name));
  return `insert into all_postings (${published}) select ${published} from '${snapshotFile}';${lockSql}`;
}

/** For the build, which tries queries on rows of its own. */
export function emptySql(settings: EngineSettings): string {
  return prepareSql(settings) + lockSql;
}
