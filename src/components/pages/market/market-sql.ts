import {range} from "d3-array";
import type {ProfileKind} from "../../../../core/facts/navigation.js";
import {comparedAmong, listMembers, lists, maxListed, type ListName} from "../../../../core/market.js";
import {isPlaceKind} from "../../../../core/profiles.js";
import type {SiteFacts} from "../../../../core/site-facts.js";
import {periodsSql, withinPeriodsSql, type Periods} from "../../../../core/statistics/periods.js";

/** Each name's typical pay, as every page has it. A place lies in one country, so one abroad has a figure too. */
export function typicalPaySql(kind: ProfileKind, name: string, among: string): string {
  const market = isPlaceKind(kind) ? ", anywhere := 1" : "";
  return `pay_by${kind === "skill" ? "_skills" : ""}(${name}, among := ${among}${market})`;
}

function premiumSql(facts: SiteFacts, list: ListName): string {
  const {name, among} = listMembers(facts, list);
  const macro =
    list === "occupation" ? "against_all_jobs" : list === "skill" ? "like_for_like_skills" : "like_for_like";
  return `${macro}(${name}, among := ${comparedAmong(lists[list].kind, among)}, with_typical := 0)`;
}

/** Steps of the query: `changes` compares the two periods, and `sparklines` has each name's share at each step of them. */
function changeSteps(facts: SiteFacts, list: ListName, periods: Periods): string {
  const {table, name, among} = listMembers(facts, list);
  const {start, length, step} = periods;
  const within = withinPeriodsSql(periods);
  const stepOf = `(year(posted_date) * 12 + month(posted_date) - ${start + 1}) // ${step}`;
  const shares = range((2 * length) / step).map(
    (at) => `round(1e5 * sum(if(step = ${at}, postings / total, 0)))::integer`
  );
  return `changes as (
  select label as name, * exclude (label, postings)
  from period_changes${list === "skill" ? "_skills" : ""}(${name}, ${periodsSql(periods)}, among := ${among}, by_title := ${lists[list].kind === "company"})
),
sparklines as (
  select name, concat_ws(' ', ${shares.join(", ")}) as shares
  from (select ${name} as name, ${stepOf} as step, count(*) as postings from ${table} where ${within} and ${among} group by 1, 2)
    join (select ${stepOf} as step, count(*) as total from job_postings where ${within} group by 1) using (step)
  group by name
)`;
}

const rounded = (value: string): string => `round(${value}, 5)`;

/** One list of the market table: a row for each name with enough postings, commonest first. */
export function marketSql(facts: SiteFacts, list: ListName, periods: Periods | null): string {
  const {name, among} = listMembers(facts, list);
  const {kind} = lists[list];
  // One advertiser's pay is not ranked among a market's.
  const isTypical = `quoted >= min_quotes()${facts.comparesPay && kind !== "company" ? " and not is_dominated" : ""}`;
  const changes = `,
  if(least(earlier, later) > 0, rank() over (order by round(earlier, 9) desc nulls last) - rank() over (order by round(later, 9) desc nulls last), null) as rank_change,
  ${rounded("earlier")} as earlier, ${rounded("later")} as later, share_z, ${rounded("pay_change")} as pay_change, pay_z, shares`;
  return `with totals as (
  select label as name, postings, if(${isTypical}, median, null) as median
  from ${typicalPaySql(kind, name, among)}
  where postings >= min_quotes()
),
premiums as (from ${premiumSql(facts, list)})${periods ? `,\n${changeSteps(facts, list, periods)}` : ""}
select
  '${list}' as list, name::varchar as name, rank() over (order by totals.postings desc) as rank, totals.postings,
  ${rounded("totals.postings / (select count(*) from job_postings)")} as share, round(totals.median) as median,
  ${["premium", "low", "high"].map((column) => `${rounded(column)} as ${column}`).join(", ")}${periods ? changes : ""}
from totals left join premiums on label = name${periods ? " left join changes using (name) left join sparklines using (name)" : ""}
order by rank, 2
limit ${maxListed}`;
}
