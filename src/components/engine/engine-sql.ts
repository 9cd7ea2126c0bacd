import {columnNames, columns} from "../../../core/columns.js";
import {filterCondition, filteredColumns, filterViews} from "../../../core/filter-sql.js";
import type {Filters} from "../../../core/filters.js";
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

export function readsSkills(sql: string): boolean {
  return /\bjob_skills\b/i.test(sql);
}

/** Points the tables that pages query at the postings which pass these filters. */
export function applyFiltersSql(filters: Filters, {skillsIndexed = false} = {}): string {
  // Searching every posting's list of skills is the one slow filter, so it is done once rather than in each query.
  const withSkill = `create or replace table with_skill as select rowid as posting from all_postings where ${filterCondition({skill: filters.skill})};`;
  const condition = ({skill, ...others}: Filters): string =>
    filterCondition(others) + (skill ? " and rowid in (from with_skill)" : "");
  const indexed = `select chosen.* exclude (posting, required_skills), skill from posting_skills
    join (select ${filteredColumns(filters)}, rowid::integer as posting from all_postings where ${condition(filters)}) as chosen using (posting)`;
  const views = Object.entries({...filterViews(filters, condition), ...(skillsIndexed && {job_skills: indexed})});
  return [
    filters.skill ? withSkill : "",
    ...views.map(([name, view]) => `create or replace view ${name} as ${view};`)
  ].join("\n");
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
