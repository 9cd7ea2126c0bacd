-- One row for each incoming row that repeats a stored one. Rows with the same key are paired in order.
create or replace table repeats as
with own_keys as (
  select rowid as own_row, hash({{key}}) as key, row_number() over (partition by key order by rowid) as copy from incoming
),
base_keys as (
  select file, row, key, row_number() over (partition by key order by list_position({{ids}}, file) desc, row) as copy
  from (select file, row, hash({{key}}) as key from ({{bases}})) semi join own_keys using (key)
)
select own_row, base.*
from own_keys
join base_keys using (key, copy)
join ({{bases}}) as base using (file, row)
join incoming as own on own.rowid = own_row
-- Null means "as in the base", so a row that has lost a cell is stored whole.
where not ({{emptied}});

-- One row an incoming row, as the history stores it.
create or replace view changed_cells as
select base.file as base_file, base.row as base_row, {{cells}}
from incoming as own left join repeats as base on own.rowid = own_row
order by own.rowid;
