-- One row for each distinct way that a place is written, with the number of rows that write it so.
create table place_cells as
with written as (
  select location, city_name, state, country, latitude, longitude, count(*)::integer as postings
  from staged
  group by all
)
select (row_number() over (order by location, city_name, state, country, latitude, longitude))::integer as place_id, *
from written;

-- One row a staged row, with its number and that of its place.
create view placed_rows as
select staged.rowid as row_id, staged.*, place_id
from staged
left join place_cells written
  on written.location is not distinct from staged.location
  and written.city_name is not distinct from staged.city_name
  and written.state is not distinct from staged.state
  and written.country is not distinct from staged.country
  and written.latitude is not distinct from staged.latitude
  and written.longitude is not distinct from staged.longitude;
