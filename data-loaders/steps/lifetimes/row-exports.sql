-- One row for each titled row and each export that has it. A row of the history may be in many.
create table row_exports as
with starts as (
  select source, min(rowid) as first_id from staged group by source
)
select row_id, export, row_id as position from titled join exports using (source)
union all
select first_id + index, export, position from stored_sightings join sources using (name) join starts using (source);

update titled set export_day = latest.day
from (select row_id, max(date::date) as day from row_exports join exports using (export) group by row_id) as latest
where titled.row_id = latest.row_id;
