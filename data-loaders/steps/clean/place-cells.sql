-- One row a staged row, with the cells that its place is read from. Tables of one language and likely country are read
-- together.
create view written_places as
select
  source, language, hint,
  location, city_name, ifnull(state, province) as state, country, metro, latitude, longitude
from staged
join source_hints using (source);

-- One row for each distinct way that a place is written, with the number of rows that write it so.
create table place_cells as
with written as (
  select * exclude (source), count(*)::integer as postings, histogram(source) as postings_by_source
  from written_places
  group by all
)
select
  (row_number() over (order by location, city_name, state, country, metro, latitude, longitude, language, hint))::integer as place_id,
  *
from written;

-- One row a staged row, with its number and that of its place.
create view placed_rows as
select staged.rowid as row_id, staged.*, place_id
from staged
join source_hints on source_hints.source = staged.source
left join place_cells written
  on written.language = source_hints.language
  and written.hint is not distinct from source_hints.hint
  and written.location is not distinct from staged.location
  and written.city_name is not distinct from staged.city_name
  and written.state is not distinct from ifnull(staged.state, staged.province)
  and written.country is not distinct from staged.country
  and written.metro is not distinct from staged.metro
  and written.latitude is not distinct from staged.latitude
  and written.longitude is not distinct from staged.longitude;
