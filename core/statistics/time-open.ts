import {z95} from "./thresholds.js";

/** Ages at which fewer postings are at risk are passed over, as one closing among two would halve the curve. */
const minAtRisk = 5;

/** Time open needs this many exports, over this many days, and usually at most this many days apart. */
export const [minExports, minExportSpan, maxExportGap] = [3, 28, 35];

/** A source that dates its closings must have this share of closed postings, or it is mostly a list of open ones. */
export const minClosedShare = 0.25;

/** Postings that are open, new or closed at each of a list of days. The first day has nothing to be compared with. */
const openPostings = `
with days as (
  select day, lag(day) over (order by day) as previous from (select unnest(counted_days)::date as day)
),
spans as (
  select first_seen, closed_date, count(*) as postings from job_postings where first_seen is not null group by all
)
select day,
  sum(if(first_seen <= day and (closed_date is null or closed_date > day), postings, 0))::integer as open,
  if(previous is null, null, sum(if(previous < first_seen and first_seen <= day, postings, 0)))::integer as new,
  if(previous is null, null, sum(if(previous < closed_date and closed_date <= day, postings, 0)))::integer as closed
from days cross join spans
group by day, previous
order by day`;

/**
 * The Kaplan-Meier median of the days that each group's postings stay open, with Greenwood's 95% interval. A posting
 * is at risk from its age when first seen (left truncation) to its age when last seen (right censoring). One that
 * closed between two exports is spread evenly over the days between them. With no date of posting, age counts from
 * the first sighting, and postings of the first export are left out.
 */
const timeOpen = `
with observed as (
  select grouped_by as label, least(first_seen, coalesce(posted_date, first_seen)) as origin, first_seen, last_seen, closed_date,
    posted_date is not null as is_dated
  from job_postings
  where last_seen >= first_seen and (posted_date is not null or first_seen > (select min(first_seen) from all_postings))
),
spans as (
  select label, first_seen - origin as entry, closed_date is not null as has_closed, count(*) as postings,
    if(closed_date is not null and not is_dated, closed_date, last_seen) - origin as last_age,
    if(closed_date is not null and is_dated, greatest(0, closed_date - last_seen), 0) as gap
  from observed group by all
),
exits as (
  select label, entry, has_closed, postings / greatest(1, gap) as weight,
    last_age + unnest(range(least(1, gap), gap + 1)) as exit
  from spans
),
changes as (
  select label, entry as age, weight as joining, 0 as closing from exits
  union all
  select label, if(has_closed, greatest(exit, entry + 1), exit), -weight, if(has_closed, weight, 0) from exits
),
ages as (
  select label, age, sum(closing) as closed, sum(sum(joining)) over (partition by label order by age) - sum(joining) as at_risk
  from changes group by label, age
),
curve as (
  select label, age,
    exp(sum(ln(greatest(1e-9, 1 - closed / at_risk))) over (partition by label order by age)) as survival,
    sqrt(sum(closed / at_risk / greatest(1, at_risk - closed)) over (partition by label order by age)) as error
  from ages where closed > 0 and at_risk > ${minAtRisk} - 1e-6
),
medians as (
  select label, min(if(survival <= 0.5 + 1e-9, age, null))::integer as days,
    min(if(survival * (1 - ${z95} * error) <= 0.5 + 1e-9, age, null))::integer as low,
    min(if(survival * (1 + ${z95} * error) <= 0.5 + 1e-9, age, null))::integer as high
  from curve group by label
)
select label, days, low, high, postings
from medians join (select label, sum(postings)::integer as postings from spans group by label) using (label)
where high is not null`;

export const timeOpenMacros = `
create macro open_postings(counted_days) as table ${openPostings};
create macro time_open(grouped_by) as table ${timeOpen};`;
