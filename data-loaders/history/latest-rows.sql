-- One row for each stored row of these exports, with the row that it repeats, or else itself.
create or replace table stored_rows as
select file, row, export, day, ifnull(base_file, file) as base_file, ifnull(base_row, row) as base_row, hash({{ids}}) as ids
from {{rows}} join (values {{exports}}) as exports(file, export, day) using (file);

-- One row a posting: its row in the latest export that has it.
create table {{table}}_latest as
with latest as (
  select base_file, base_row, ids, max(export) as export from stored_rows group by all
),
bases as (
  select file as base_file, row as base_row, true as is_found from {{bases}} where base_file is null
)
select stored_rows.*, is_found is not null as has_base, row_number() over (order by export desc, row) - 1 as index
from stored_rows
join latest using (base_file, base_row, ids, export)
left join bases using (base_file, base_row);

insert into stored_sightings
select {{name}}, index, stored_rows.export, stored_rows.row
from stored_rows join {{table}}_latest using (base_file, base_row, ids);

create table {{table}} as
select {{values}}
from {{table}}_latest as latest
join {{rows}} as own on own.file = latest.file and own.row = latest.row
join (from {{bases}} where base_file is null) as base on base.file = latest.base_file and base.row = latest.base_row
order by index;
