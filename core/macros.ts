import {placeholders} from "./columns.js";
import {comparableHalvesMacro} from "./comparable-halves.js";
import {likeForLikeMacros, payGapsSql} from "./statistics/going-rate.js";
import type {SiteFacts} from "./site-facts.js";
import {literal} from "./sql-text.js";
import {states} from "./states.js";

/**
 * The functions and the `states` table that pages, the console and `job-atlas query` share. They must run on the
 * browser's DuckDB 0.9.1 too, and `job_postings` must exist first.
 *
 * The median's 95% interval is the pair of sorted values whose ranks lie 1.96 standard errors of a fair coin either side
 * of the middle, which assumes nothing about the shape of pay. Imputed pay repeats other postings' medians and would
 * make that interval look tighter than it is, so a group that holds any gets none.
 */
export function plainMacros(thresholds: SiteFacts["thresholds"]): string {
  const {minGroupQuotes, minGroupEmployers, lowOutlier, highOutlier} = thresholds;
  const stateRows = states.map(({code, name, region, parity}) => `(${[code, name, region, parity].map(literal)})`);
  return `
create table states (state varchar, state_name varchar, region varchar, parity double);
insert into states values ${stateRows.join(", ")};

create macro price_level(code) as
  case code ${states.map(({code, parity}) => `when ${literal(code)} then ${parity}`).join(" ")} else 100 end / 100;

create macro min_quotes() as ${minGroupQuotes};

create macro min_employers() as ${minGroupEmployers};

create macro is_known(name) as name not in (${placeholders.map(literal).join(", ")});

create macro share(condition) as case when count(condition) > 0 then avg(coalesce(condition, false)::integer) end;

create macro interval_rank(n) as floor((n + 1) / 2 - 0.98 * sqrt(n))::integer;

create macro median_low(pay) as
  case when interval_rank(count(pay)) >= 1
  then list_sort(list(pay) filter (where pay is not null))[interval_rank(count(pay))] end;

create macro median_high(pay) as
  case when interval_rank(count(pay)) >= 1
  then list_sort(list(pay) filter (where pay is not null))[count(pay) + 1 - interval_rank(count(pay))] end;

create macro quotes(source) as count(if(source = 'quoted', 1, null));

create macro is_sound(pay, source, doubtful) as
  coalesce(source = 'quoted' and pay between ${lowOutlier} and ${highOutlier} and doubtful is not true, false);

${comparableHalvesMacro}

create macro top_share(name, among) as list_max(map_values(histogram(name))) / among;

create macro city_label(city, state, country) as city || coalesce(', ' || coalesce(state, nullif(country, 'Unknown')), '');

create macro pay_summary(pay, source) as {
  postings: count(*),
  quoted: quotes(source),
  salaries: count(pay),
  p10: quantile_cont(pay, [0.1, 0.25, 0.5, 0.75, 0.9])[1],
  p25: quantile_cont(pay, [0.1, 0.25, 0.5, 0.75, 0.9])[2],
  median: quantile_cont(pay, [0.1, 0.25, 0.5, 0.75, 0.9])[3],
  p75: quantile_cont(pay, [0.1, 0.25, 0.5, 0.75, 0.9])[4],
  p90: quantile_cont(pay, [0.1, 0.25, 0.5, 0.75, 0.9])[5],
  low: case when count(pay) = quotes(source) then median_low(pay) end,
  high: case when count(pay) = quotes(source) then median_high(pay) end
};

create macro side(pay, source, condition) as {
  median: median(if(condition, pay, null)),
  quoted: quotes(if(condition, source, null)),
  salaries: count(if(condition, pay, null))
};

create macro gap(upper, lower) as
  case when least(upper.quoted, lower.quoted) >= min_quotes() then upper.median / lower.median - 1 end;

create macro headline_figures() as table
with sides as (
  select
    unnest(pay_summary(salary_avg, salary_source)),
    side(salary_avg, salary_source, experience_level in ('Senior', 'Principal')) as senior,
    side(salary_avg, salary_source, experience_level = 'Entry') as entry,
    side(salary_avg, salary_source, education_required in ('Master''s', 'Doctorate')) as advanced,
    side(salary_avg, salary_source, education_required = 'Bachelor''s') as bachelors,
    side(salary_avg, salary_source, company_size = 'Large') as large,
    side(salary_avg, salary_source, company_size = 'Small') as small,
    count(if(remote_allowed, 1, null)) as remote_postings,
    count(if(is_known(remote_type), 1, null)) as remote_stated
  from job_postings
)
select
  *,
  gap(senior, entry) as experience_gap,
  gap(advanced, bachelors) as education_premium,
  gap(large, small) as company_size_gap,
  case when quoted >= min_quotes() then p90 / p10 end as growth_potential,
  case when remote_stated > 0 then remote_postings / postings end as remote_availability
from sides;`;
}

/** With those that read `pay_gaps`, which the browser makes only when a query needs them. */
export function macros(thresholds: SiteFacts["thresholds"]): string {
  return `${plainMacros(thresholds)}\ncreate view pay_gaps as ${payGapsSql};${likeForLikeMacros}`;
}
