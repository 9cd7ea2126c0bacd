-- One row a source, with its country: that of most of its placed rows, or where none is placed, what its other cells
-- point to. The country is null for a table of many countries.
create table source_countries as
with counted as (
  select place_id, unnest(map_keys(postings_by_source)) as source, unnest(map_values(postings_by_source)) as postings
  from place_cells
),
by_country as (
  select
    source,
    country_code,
    sum(postings) / sum(sum(postings)) over (partition by source) as share,
    ifnull(sum(postings) filter (is_distinctive) >= sum(postings) / 4, false)
      or count(distinct city_name) filter (latitude is not null) >= 5 as places_tell
  from counted join places using (place_id)
  where country_code is not null
  group by source, country_code
)
select
  source,
  if(has_places, country_code, hint) as country,
  places_tell is true or (country = hint and clues >= 2) is true as is_sure
from source_hints
left join (select distinct source, true as has_places from by_country) using (source)
left join (from by_country where share > 0.5) using (source);
