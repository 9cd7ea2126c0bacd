-- One row for each staged row that has a title, with every cell read. What is missing is still null.
create table titled as
select
  s.row_id,
  s.source,
  places.method as place_method,
  -- Location text that the resolved place loses, for deduplication: "Reno, NV (+1 other)" differs from "Reno, NV".
  case
    when places.method = 'unknown' and not starts_with(ifnull(s.location, ''), '{') then concat(s.location, s.city_name, s.state)
    when places.detail is not null then places.detail
    when contains(s.location, '+') then regexp_extract(s.location, '\+\s*\d+')
  end as unresolved_place,
  -- A remote flag often defaults to false, so a description may overrule it.
  ifnull(remote_type_cells.is_flag and not verbatim, false) as remote_is_flag,
  -- The date of the latest export that has the row. It is set later, and only where there are several exports.
  null::date as export_day,
  -- Each field's `fromRow`.
  {{values}}
from placed_rows s
join sources using (source)
left join places using (place_id)
left join row_pay on row_pay.row_id = s.row_id
{{cells}}
where title_cells.value is not null;

set variable blankTitles = (select ifnull(list(raw), []) from title_cells where value is null);

-- One row for each staged row with no title. It is empty unless it says something of a job; an ID or a date does not.
create table untitled as
select
  staged.rowid as row_id,
  staged.source,
  coalesce(company, occupation, industry, city_name, state, salary_avg, salary_min, salary_max, description,
    required_skills[1], if(starts_with(location, '{'), null, location)) is null as is_empty
from staged
anti join (from title_cells where value is not null) as titles on titles.source = staged.source and titles.raw = title
-- A cheap pre-filter, for speed only: the anti join gives the same rows without it.
where ifnull(list_contains(getvariable('blankTitles'), title), title is null);
