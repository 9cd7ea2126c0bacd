/** One group's pay against another's in the same occupation: a stratified difference in employers' mean log pay. */
import {employerKeySql} from "./population.js";
import {voteVarianceSql} from "./summary.js";
import {clusteringFactor, employerDeviation, z95} from "./thresholds.js";

const varianceSql = voteVarianceSql("sum(squares)", "sum(freedom)", employerDeviation ** 2);

/**
 * One row a group, with the columns that a chart needs of `like_for_like`; the `baseline` group has a premium of 0. A
 * stratum is an occupation and, with `same_level`, a level. Strata are weighted by inverse variance. Each employer has one
 * vote in a stratum, or each of its titles where the postings are all one employer's.
 */
export const withinOccupationMacro = `
create macro within_occupation(grouped_by, baseline, same_level := 1) as table
with votes as (
  select label, stratum, count(*) as quotes, avg(log_pay) as vote
  from (
    select grouped_by as label, hash(occupation, if(same_level::boolean, experience_level, '')) as stratum,
      if((select min(company) = max(company) from job_postings), hash(title, salary_avg), ${employerKeySql}) as voter,
      ln(salary_avg) as log_pay
    from job_postings
    where in_market(country) and is_known(occupation) and is_sound(salary_avg, salary_source, pay_doubtful)
  )
  where is_known(label)
  group by label, stratum, voter
),
cells as materialized (
  select label, stratum, sum(quotes) as quotes, count(*) as voters, avg(vote) as mean, var_pop(vote) * count(*) as squares
  from votes
  group by label, stratum
),
pairs as (
  select own.label, own.quotes, own.voters, base.quotes as base_quotes, base.voters as base_voters,
    own.mean - base.mean as difference, own.voters * base.voters / (own.voters + base.voters) as weight,
    own.squares + base.squares as squares, own.voters + base.voters - 2 as freedom
  from cells as own join cells as base on own.stratum = base.stratum and base.label = baseline
),
estimates as (
  select label, sum(quotes)::integer as compared, sum(weight * difference) / sum(weight) as estimate,
    if(label = baseline, null, ${z95 * clusteringFactor} * sqrt(${varianceSql} / sum(weight))) as margin
  from pairs
  group by label
  having least(sum(quotes), sum(base_quotes)) >= min_quotes() and least(sum(voters), sum(base_voters)) >= min_employers()
)
select label, compared, exp(estimate) - 1 as premium, exp(estimate - margin) - 1 as low, exp(estimate + margin) - 1 as high
from estimates;`;
