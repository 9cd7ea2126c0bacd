-- One row for each staged row that has a title, with every cell read. What is missing is still null.
create table titled as
select
  s.rowid as row_id,
  s.source,
  -- A spreadsheet or pandas may have written 1042 as 1042.0. One that it rounded to 1.00912E+12 tells nothing apart.
  case
    when verbatim then s.job_id
    when contains(s.job_id, '+') and regexp_full_match(s.job_id, '\s*\d([.,]\d+)?[Ee]\+\d+\s*') then null
    else nullif(regexp_replace(s.job_id, '^[\s\x{a0}]+|[\s\x{a0}]+$', '', 'g'), '').regexp_replace('^(\d+)\.0+$', '\1')
  end as job_id,
  titles.value as title,
  titles.is_ai as ai_related,
  companies.value as company,
  if(has_occupation, occupations.value, titles.family) as occupation,
  industries.value as industry,
  -- Job Atlas's own places are taken as they are.
  if(verbatim, ifnull(s.city_name, 'Unknown'), places.city_name) as city_name,
  if(verbatim, s.state, places.state) as state,
  if(verbatim, ifnull(s.country, 'Unknown'), places.country) as country,
  if(verbatim, latitudes.value, places.latitude) as latitude,
  if(verbatim, longitudes.value, places.longitude) as longitude,
  places.method as place_method,
  -- What the place's text says beyond the place found: "Reno, NV (+1 other)" is not the posting in Reno alone.
  case
    when places.method = 'unknown' and not starts_with(ifnull(s.location, ''), '{') then concat(s.location, s.city_name, s.state)
    when contains(s.location, '+') then regexp_extract(s.location, '\+\s*\d+')
  end as unresolved_place,
  date '1970-01-01' + coalesce(posted.day, collected.day - posted.days_ago) as posted_date,
  updated.instant as updated_at,
  posting_types.value as posting_type,
  nullif(openings.value, 0) as positions,
  row_pay.salary_min,
  row_pay.salary_max,
  row_pay.salary_avg,
  row_pay.pay_period,
  fewest.low as experience_min,
  coalesce(most.high, most.low, fewest.high) as experience_max,
  coalesce(levels.value, fewest.level, titles.level) as named_level,
  education.required as education_required,
  coalesce(scores.value, education.score) as degree_score,
  employment.value as employment_type,
  case
    when verbatim then remote.value
    when places.says_hybrid then 'Hybrid'
    else coalesce(remote.value, employment.workplace, if(places.says_remote, 'Remote', null))
  end as remote_type
from staged s
join sources using (source)
join title_cells titles on titles.source = s.source and titles.raw = s.title
left join place_cells written
  on written.place_key = place_key(s.location, s.city_name, s.state, s.country, s.latitude, s.longitude)
left join places using (place_id)
left join row_pay on row_pay.row_id = s.rowid
left join company_cells companies on companies.source = s.source and companies.raw = s.company
left join occupation_cells occupations on occupations.source = s.source and occupations.raw = s.occupation
left join industry_cells industries on industries.source = s.source and industries.raw = s.industry
left join latitude_cells latitudes on latitudes.source = s.source and latitudes.raw = s.latitude
left join longitude_cells longitudes on longitudes.source = s.source and longitudes.raw = s.longitude
left join posted_date_cells posted on posted.source = s.source and posted.raw = s.posted_date
left join updated_date_cells updated on updated.source = s.source and updated.raw = s.updated_date
left join collected_date_cells collected on collected.source = s.source and collected.raw = s.collected_date
left join posting_type_cells posting_types on posting_types.source = s.source and posting_types.raw = s.posting_type
left join positions_cells openings on openings.source = s.source and openings.raw = s.positions
left join experience_min_cells fewest on fewest.source = s.source and fewest.raw = s.experience_min
left join experience_max_cells most on most.source = s.source and most.raw = s.experience_max
left join experience_level_cells levels on levels.source = s.source and levels.raw = s.experience_level
left join education_required_cells education on education.source = s.source and education.raw = s.education_required
left join degree_score_cells scores on scores.source = s.source and scores.raw = s.degree_score
left join employment_type_cells employment on employment.source = s.source and employment.raw = s.employment_type
left join remote_type_cells remote on remote.source = s.source and remote.raw = s.remote_type
where titles.value is not null;

-- One row for each staged row with no title. It is empty unless it says something of a job; an ID or a date does not.
create table untitled as
select
  rowid as row_id,
  source,
  coalesce(company, occupation, industry, city_name, state, salary_avg, salary_min, salary_max, description,
    required_skills[1], if(starts_with(location, '{'), null, location)) is null as is_empty
from staged
anti join titled on titled.row_id = staged.rowid;
