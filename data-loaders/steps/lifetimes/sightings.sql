-- One row for each posting in each export, under the row that was kept of its duplicates.
create table sightings as
with recursive kept(row_id, kept_id) as (
  select row_id, kept_id from duplicates
  union all
  select kept.row_id, duplicates.kept_id from kept join duplicates on duplicates.row_id = kept.kept_id
),
finally_kept as (
  from kept where kept_id not in (select row_id from duplicates)
)
select export, ifnull(kept_id, row_id)::integer as row_id, min(position) as position, min(posted_date) as posted_date
from row_exports
join titled using (row_id)
join sources using (source)
left join finally_kept using (row_id)
where not verbatim
group by all;
