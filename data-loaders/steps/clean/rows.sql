-- One row for each staged row that has a title, with every cell read. What is missing is still null.
create table titled as
select
  s.rowid as row_id,
  s.source,
  places.method as place_method,
  -- What the place's text says beyond the place found: "Reno, NV (+1 other)" is not the posting in Reno alone.
  case
    when places.method = 'unknown' and not starts_with(ifnull(s.location, ''), '{') then concat(s.location, s.city_name, s.state)
    when places.detail is not null then places.detail
    when contains(s.location, '+') then regexp_extract(s.location, '\+\s*\d+')
  end as unresolved_place,
  -- A flag is false by default, so a description may overrule it.
  ifnull(remote_type_cells.is_flag and not verbatim, false) as remote_is_flag,
  -- Each field's `fromRow`.
  {{values}}
from staged s
join sources using (source)
left join place_cells written
  on written.place_key = place_key(s.location, s.city_name, s.state, s.country, s.latitude, s.longitude)
left join places using (place_id)
left join row_pay on row_pay.row_id = s.rowid
{{cells}}
where title_cells.value is not null;

-- One row for each staged row with no title. It is empty unless it says something of a job; an ID or a date does not.
create table untitled as
select
  rowid as row_id,
  source,
  coalesce(company, occupation, industry, city_name, state, salary_avg, salary_min, salary_max, description,
    required_skills[1], if(starts_with(location, '{'), null, location)) is null as is_empty
from staged
anti join titled on titled.row_id = staged.rowid;
