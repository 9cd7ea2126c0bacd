-- One row for each source that has postings, with what its rows say of when it was exported.
create table source_dates as
with usual as (
  select source, count(*) as rows, quantile_disc(posted_date, 0.95) as late, max(last_seen) as last_seen from titled group by source
),
-- A posting dated months after nearly all the others is a typing error.
newest as (
  select source, max(posted_date) as newest from titled join usual using (source) where posted_date <= late + 90 group by source
),
collected as (
  select source, date '1970-01-01' + max(day) as collected from collected_date_cells group by source
),
faults as (
  select source, count(*) as faults, max(row) as last_fault
  from split_faults where regexp_matches(reason, 'quote|cell') group by source
)
select
  source,
  rows,
  coalesce(collected, last_seen) as collected,
  newest,
  source in (select source from posted_date_cells where day is null and raw ilike '%ago%' or days_ago is not null) as has_relative_dates,
  -- A download that broke off ends in part of a row.
  ifnull(faults > 0.05 * rows or last_fault >= first_row + rows + faults - 1, false) as is_damaged
from usual
join sources using (source)
left join newest using (source)
left join collected using (source)
left join faults using (source);
