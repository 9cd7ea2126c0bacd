-- The cells that speak of a place, as one value to join on.
create macro place_key(location, city, state, country, latitude, longitude) as
  md5_number(concat_ws(chr(31), ifnull(location, ''), ifnull(city, ''), ifnull(state, ''), ifnull(country, ''),
    ifnull(latitude, ''), ifnull(longitude, '')));

-- One row for each distinct way that a place is written, with the number of rows that write it so.
create table place_cells as
with written as (
  select location, city_name, state, country, latitude, longitude, count(*)::integer as postings
  from staged
  group by all
)
select
  place_key(location, city_name, state, country, latitude, longitude) as place_key,
  (row_number() over (order by place_key))::integer as place_id,
  *
from written;
