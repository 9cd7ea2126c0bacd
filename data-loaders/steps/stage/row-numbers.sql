-- One row a staged row: its row number as a spreadsheet shows it, allowing for malformed rows that were not staged.
create view row_numbers as
with starts as (
  select source, min(rowid) as first_id from staged group by source
),
indexed as (
  select staged.rowid as row_id, source, staged.rowid - first_id as index
  from staged join starts using (source)
),
faults as (
  select source, row - first_row - (row_number() over (partition by source order by row) - 1) as index
  from split_faults join sources using (source)
),
passed as (
  select distinct source, index, count(*) over (partition by source order by index) as faults from faults
)
select row_id, indexed.source, name as source_name, first_row + indexed.index + coalesce(faults, 0) as row
from indexed
asof left join passed on passed.source = indexed.source and indexed.index >= passed.index
join sources on sources.source = indexed.source;
