import {range} from "d3-array";
import type {SiteFacts} from "../../../../core/site-facts.js";
import {literal} from "../../../../core/sql-text.js";
import {changeSteps} from "./change-sql.js";
import {listMembers, lists, maxListed, type ListName} from "./lists.js";
import type {Periods} from "./periods.js";

/** A row of `marketSql`. Shares are of the postings that pass the filters. */
export type MarketRow = {
  list: ListName;
  name: string;
  rank: number;
  postings: number;
  share: number;
  /** Null, as the next three are, where there is too little to go on. */
  median: number | null;
  premium: number | null;
  low: number | null;
  high: number | null;
  /** The employer that gave most of its quotes, if one did. */
  mostly_from: string | null;
  /** The share of its postings that lie outside the main country. */
  abroad: number;
  /** Whether most of its quotes are doubtful or outliers. */
  doubtful: boolean;
  /** The rest are there only with two periods to compare. */
  rank_change?: number | null;
  earlier?: number | null;
  later?: number | null;
  /** How many standard errors each change lies from none. */
  share_z?: number | null;
  pay_change?: number | null;
  pay_z?: number | null;
  /** Its postings per 100,000 at each step. They are text, as a list so long overflows the stack of DuckDB 0.9.1. */
  shares?: string;
};

/**
 * An occupation is its own going rate, so `like_for_like` would give each 0%. This sets it against all jobs at the
 * same level in the same country. As there, an employer has one vote, and only sound quotes count.
 */
export const occupationPremiumSql = `
  with sound as (
    select job_id, hash(occupation, company, if(is_known(company), null, title)) as voter, ln(salary_avg) as log_pay,
      hash(experience_level, country, pay_period is not distinct from 'hour') as market
    from all_postings
    where is_sound(salary_avg, salary_source, pay_doubtful) and is_known(occupation)
  ),
  rates as (
    select market, avg(offer) as rate
    from (select market, avg(log_pay) as offer from sound group by market, voter)
    group by market having count(*) >= 3
  ),
  votes as (
    select occupation, count(*) as quotes, avg(log_pay - rate) as vote
    from (select job_id, occupation from job_postings) join sound using (job_id) join rates using (market)
    group by occupation, voter
  ),
  means as (
    select occupation, avg(vote) as mean, 1.96 * sqrt((var_pop(vote) * count(*) + 0.5) / (count(*) + 7) / count(*)) as margin
    from votes
    group by occupation having count(*) >= min_employers() and sum(quotes) >= min_quotes()
  )
  select occupation as label, exp(mean) - 1 as premium, exp(mean - margin) - 1 as low, exp(mean + margin) - 1 as high,
    null::varchar as top_employer
  from means`;

function premiumSql(facts: SiteFacts, list: ListName): string {
  if (list === "occupation") return occupationPremiumSql;
  const {name, among} = listMembers(facts, list);
  return `from like_for_like${list === "skill" ? "_skills" : ""}(${name}, among := ${among})`;
}

const rounded = (value: string): string => `round(${value}, 5)`;

/** One list of the market table: a row for each name with enough postings, commonest first. */
export function marketSql(facts: SiteFacts, list: ListName, periods: Periods | null): string {
  const {table, name, among} = listMembers(facts, list);
  const steps = periods ? range((2 * periods.length) / periods.step) : [];
  const changes = `,
  if(least(earlier, later) > 0, rank() over (order by round(earlier, 9) desc nulls last) - rank() over (order by round(later, 9) desc nulls last), null) as rank_change,
  ${rounded("earlier")} as earlier, ${rounded("later")} as later, round(share_z, 1) as share_z,
  ${rounded("pay_change")} as pay_change, round(pay_z, 1) as pay_z,
  concat_ws(' ', ${steps.map((step) => `step_${step}`).join(", ")}) as shares`;
  return `with totals as (
  select ${name} as name, count(*) as postings,
    if(quotes(salary_source) >= min_quotes(), median(if(salary_source = 'quoted', salary_avg, null)), null) as median,
    count(if(is_known(country) and country != ${literal(facts.mainCountry)}, 1, null))  / count(*) as abroad,
    count(if(is_sound(salary_avg, salary_source, pay_doubtful), 1, null)) * 2 < quotes(salary_source) as doubtful
  from ${table}
  where ${among}
  group by 1 having count(*) >= min_quotes()
),
premiums as (${premiumSql(facts, list)})${periods ? `,\n${changeSteps({table, name, among}, lists[list].kind === "company", periods)}` : ""}
select
  '${list}' as list, name::varchar as name, rank() over (order by totals.postings desc) as rank, totals.postings,
  ${rounded("totals.postings / (select count(*) from job_postings)")} as share, round(totals.median) as median,
  ${["premium", "low", "high"].map((column) => `${rounded(column)} as ${column}`).join(", ")},
  top_employer as mostly_from, round(abroad, 2) as abroad, doubtful${periods ? changes : ""}
from totals left join premiums on label = name${periods ? " left join changes using (name) left join by_step using (name)" : ""}
order by rank, 2
limit ${maxListed}`;
}
