-- One row a posting, with every column of the snapshot.
create view snapshot_rows as
with overall as (
  select max(posted_date) as newest, median(coalesce(experience_min, experience_max)) as usual_years from enriched
)
select
  enriched.* replace (job_ids.job_id as job_id),
  newest - posted_date as posting_age_days,
  coalesce(salary_avg, imputed.pay) as salary_avg_imputed,
  case when salary_avg is not null then 'quoted' when imputed.pay is not null then 'imputed' end as salary_source,
  imputed.level as imputation_level,
  coalesce(experience_min, experience_max, usual_years) as experience_years,
  if(degree_score is null, null, education_required in ('Bachelor''s', 'Master''s', 'Doctorate')) as is_degree_req,
  remote_type in ('Remote', 'Hybrid') as remote_allowed,
  ifnull(company_size, 'Unknown') as company_size,
  skill_numbers
from enriched
join job_ids using (row_id)
join posting_skills using (row_id)
left join imputed using (row_id)
left join company_sizes using (company)
cross join overall;
