import {columnNames, columns, type ColumnName} from "../../core/columns.js";
import {facetKeys, facets, type FacetValues} from "../../core/filters.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {browserRows} from "../../data-loaders/publish/browser-copy.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import type {Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Config} from "../../project/config.js";
import {chooseProfiles} from "../profiles/choose-profiles.js";
import type {SiteQueries} from "./site-queries.js";

const mostChoices = 3000;

/** The values of each filter, commonest first. */
export async function readChoices(queries: SiteQueries): Promise<FacetValues> {
  const choices = {} as FacetValues;
  for (const key of facetKeys) {
    const [column, table] = key === "skill" ? ["skill", "job_skills"] : [facets[key].column, "job_postings"];
    choices[key] = await queries.rows(`select ${column} as value, count(*) as postings from ${table}
      where is_known(${column}) group by value order by postings desc, value limit ${mostChoices}`);
  }
  return choices;
}

/** SQL for how many different known values a column has, up to two. */
function variety(name: ColumnName): string {
  const {type} = columns[name];
  const [value, known] =
    type === "VARCHAR[]" ? [`${name}[1]`, "true"] : [name, type === "VARCHAR" ? `is_known(${name})` : "true"];
  return `coalesce(1 + (min(${value}) filter (where ${known}) < max(${value}) filter (where ${known}))::integer, 0) as ${name}`;
}

export async function readFacts(
  queries: SiteQueries,
  snapshot: Snapshot,
  config: Config,
  choices: FacetValues
): Promise<SiteFacts> {
  const [totals] = await queries.rows<Pick<SiteFacts, "postings" | "quoted" | "firstDate" | "lastDate">>(`
    select count(*) as postings, count(salary_avg) as quoted, min(posted_date) as "firstDate", max(posted_date) as "lastDate"
    from job_postings`);
  const [varieties] = await queries.rows<Record<ColumnName, number>>(
    `select ${columnNames.map(variety)} from job_postings`
  );
  return {
    ...totals!,
    title: config.title,
    synthetic: snapshot.synthetic,
    browserPostings: browserRows(totals!.postings, config),
    thresholds: config.thresholds,
    emptyColumns: columnNames.filter((name) => varieties![name] === 0),
    variedColumns: columnNames.filter((name) => varieties![name] > 1),
    withheldColumns: withheldColumns(snapshot, config),
    profiles: chooseProfiles(choices, config.thresholds.minGroupQuotes)
  };
}
