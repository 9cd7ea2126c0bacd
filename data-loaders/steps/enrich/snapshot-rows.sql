-- One row a posting, with every column of the snapshot.
create view snapshot_rows as
with overall as (
  select max(posted_date) as newest, median(coalesce(experience_min, experience_max)) as usual_years from enriched
)
select
  -- Each field's `fromPosting`, or else its value so far.
  {{columns}}
from identified as enriched
join posting_skills using (row_id)
left join imputed
  on imputed.industry = if(salary_avg is null, enriched.industry, null)
  and imputed.employment_type = enriched.employment_type
  and imputed.remote_type = enriched.remote_type
  and imputed.experience_level = enriched.experience_level
left join doubted on doubted.row_id = enriched.row_id
left join company_sizes on company_sizes.row_id = enriched.row_id
left join lifetimes on lifetimes.row_id = enriched.row_id
cross join overall;
