-- One row for each posting that a source or a series of exports says anything of.
insert into lifetimes
with listings as (
  select row_id, series, is_repeated, date::date as day from sightings join series using (export) join exports using (export)
),
seen as (
  select row_id, min(day) as first_day, max(day) as last_day, bool_or(is_repeated) as is_repeated from listings group by row_id
),
-- A posting closed at the first later whole export of any search that had it.
missed as (
  select row_id, min(closing.day) as day
  from (select distinct row_id, series from listings) as had
  join seen using (row_id)
  asof join (select series, date::date as day from series join exports using (export) where closes) as closing
    on closing.series = had.series and closing.day > last_day
  group by row_id
),
-- A closing date after its export's date is a plan. But an export dated only by its newest posting may well be
-- later than that, as late as the last date in a column such as EXPIRED.
horizons as (
  select export, if(bool_or(is_past) and not is_date_stated, greatest(date::date, max(closed_date)), date::date) as horizon
  from row_exports join titled using (row_id) join closing_columns using (source) join (select * exclude (source) from exports) using (export)
  group by export, is_date_stated, date
),
stated as (
  select postings.*, verbatim, is_past, known_until,
    if(closed_date < posted_date or not ifnull(closed_date <= known_until, is_past), null, closed_date) as closure
  from postings
  join sources using (source)
  left join closing_columns using (source)
  left join (select row_id, max(horizon) as known_until from row_exports join horizons using (export) group by row_id) using (row_id)
)
select
  row_id,
  case
    when verbatim then first_seen
    -- A source that keeps its closed postings has followed each from the day of posting.
    when is_past or (not is_past and is_repeated is not true) or closure < first_day then least(first_seen, posted_date, first_day, closure)
    else least(first_seen, first_day)
  end,
  case
    when verbatim then last_seen
    when closure is not null then least(last_seen, closure)
    when missed.day is not null then last_day
    else ifnull(last_seen, greatest(last_day, known_until))
  end,
  if(verbatim, closed_date, ifnull(closure, missed.day))
from stated left join seen using (row_id) left join missed using (row_id);
