/** The 100 best-paid groups of `like_for_like(…)`. Each row also has totals over all groups, for the chart's caption and notes. */
function bestPaid(groups: string): string {
  return `
select *, count(if(premium is null, 1, null)) over () as too_small, (sum(set_aside) over ())::integer as all_set_aside,
  (sum(if(premium is null, null, compared)) over ())::integer as all_compared
from like_for_like(${groups})
qualify premium is not null
order by premium desc, label
limit 100`;
}

/** The queries that built-in pages share, or that are too long for a page, by signature. docs/writing-pages.md describes each. */
const pageTables: Record<string, string> = {
  "employer_premiums()": bestPaid("company, among := is_known(company) and is_staffing is not true"),
  "agency_premiums()": bestPaid("company, among := is_known(company) and is_staffing"),
  "city_premiums()": `select * exclude (all_compared)
from (${bestPaid("city_label(city_name, state, country), among := is_city(city_name)")})`,

  "premiums_by_month()": `
select label as month, * exclude (label)
from like_for_like(date_trunc('month', posted_date)::date, same_board := true)
order by month`,

  "skill_premiums()": `
with totals as (
  select count(*) as all_postings, count(gap) as all_compared,
    count(salary_avg) filter (where salary_source = 'quoted' and not is_sound(salary_avg, salary_source, pay_doubtful)) as all_set_aside
  from job_postings left join pay_gaps using (job_id)
)
select label as skill, * exclude (label), postings / all_postings as share,
  count(if(premium is null, 1, null)) over () as too_small,
  row_number() over (order by premium desc nulls last, label) as by_pay,
  row_number() over (order by postings desc, label) as by_demand
from like_for_like_skills(skill), totals`,

  "coverage_figures()": `
select count(*) as postings, quotes(salary_source) as quoted,
  count(distinct company) filter (where is_known(company)) as employers,
  count(distinct occupation) filter (where is_known(occupation)) as occupations,
  count(distinct state) as states, count(distinct country) filter (where is_known(country)) as countries,
  min(posted_date) as first_date, max(posted_date) as last_date,
  count(salary_avg) filter (where salary_source = 'quoted' and not is_sound(salary_avg, salary_source, pay_doubtful)) as set_aside
from job_postings`,

  "pay_steps(step)": `
select floor(salary_avg / step) * step as pay_from, count(*) as salaries
from typical_salaries() group by pay_from order by pay_from`,

  "country_mix(home)": `
select count(salary_avg) filter (where is_known(country) and country != home) / nullif(count(salary_avg), 0) as abroad,
  median(salary_avg) filter (where country = home) as home_median,
  count(*) filter (where country = home and salary_source = 'quoted') as home_quoted
from job_postings`,

  "occupation_pay(home)": `
select occupation, median(salary_avg) filter (where country = home) as home_median,
  count(*) filter (where country = home and salary_source = 'quoted') as home_quoted,
  mode(company) filter (where is_known(company) and salary_source = 'quoted') as top_employer,
  top_share(if(is_known(company) and salary_source = 'quoted', company, null), quotes(salary_source)) as top_share,
  unnest(pay_summary(salary_avg, salary_source))
from job_postings group by occupation`,

  "advertisers()": `
select company, is_staffing is true as is_agency, count(*) as postings
from job_postings where is_known(company) group by company, is_agency`,

  "state_figures(chosen_occupation)": `
with here as (
  select state, unnest(pay_summary(salary_avg, salary_source)), share(remote_allowed) as remote_share,
    count(*) filter (where occupation = chosen_occupation) as role_postings
  from job_postings where state is not null group by state
),
anywhere as (
  select count(state) as total, count(state) filter (where occupation = chosen_occupation) as role_total,
    median(salary_avg) as overall_median
  from postings_anywhere
),
market as (
  select state, count(*) / sum(count(*)) over () as market_share from all_postings where state is not null group by state
)
select here.*, median / overall_median as pay_index, median / price_level(state) as price_adjusted,
  low / price_level(state) as adjusted_low, high / price_level(state) as adjusted_high,
  postings / total / market_share as location_quotient, role_postings / nullif(role_total, 0) / market_share as role_quotient
from here join market using (state) cross join anywhere`,

  "skill_demand(how_many)": `
select skill, count(*) as postings, count(*) / (select count(*) from job_postings) as share
from job_skills group by skill order by postings desc, skill limit how_many`,

  "skill_shares(grouped_by)": `
with largest as (
  select grouped_by as label, count(*) as total from job_postings
  group by label having is_known(label) and total >= min_quotes() order by total desc, label limit 10
),
leading_skills as (
  select skill, count(*) as demand from job_skills group by skill order by demand desc, skill limit 7
),
asked as (
  select grouped_by as label, skill, count(*) as postings from job_skills join leading_skills using (skill) group by label, skill
)
select label, skill, coalesce(postings, 0) as postings, coalesce(postings, 0) / total as share, total
from largest cross join leading_skills left join asked using (label, skill)
order by total desc, label, demand desc, skill`,

  // A posting's leading skills are encoded as a bit mask, so that postings with the same skills are counted once, for speed.
  "skill_pairs()": `
with leading_skills as materialized (
  select skill, postings, 1 << (row_number() over (order by postings desc, skill) - 1)::integer as flag
  from (select skill, count(*) as postings from job_skills group by skill order by postings desc, skill limit 25)
),
bundles as (
  select flags, count(*) as postings
  from (select bit_or(flag) as flags from job_skills join leading_skills using (skill) group by job_id)
  group by flags
),
together as (
  select a.flag as first_flag, b.flag as second_flag, sum(bundles.postings)::integer as postings
  from bundles join leading_skills as a on flags & a.flag > 0 join leading_skills as b on flags & b.flag > a.flag
  group by a.flag, b.flag
)
select least(a.skill::varchar, b.skill::varchar) || ' + ' || greatest(a.skill::varchar, b.skill::varchar) as pair,
  together.postings, together.postings * (select count(*) from job_postings) / (a.postings * b.postings) as lift
from together join leading_skills as a on a.flag = first_flag join leading_skills as b on b.flag = second_flag
where together.postings >= min_quotes()`
};

export const pageTableMacros = `
create macro is_city(name) as is_known(name) and name != 'Remote';
${Object.entries(pageTables)
  .map(([signature, query]) => `create macro ${signature} as table ${query};`)
  .join("\n")}`;

/** A query followed by the definitions of the page tables that it calls, for code that searches SQL for table and column names. */
export function withPageTables(sql: string): string {
  const called = new Set(sql.toLowerCase().match(/\w+(?=\s*\()/g));
  const definitions = Object.entries(pageTables).filter(([signature]) => called.has(signature.split("(")[0]!));
  return sql + definitions.map(([, query]) => `\n(${query})`).join("");
}
