-- One row a posting that browsers get: all of them, or a seeded sample, in an order that compresses well.
create view browser_copy as
with sampled as (
  select job_id from published order by md5(job_id) limit getvariable('most_rows')
),
-- Long IDs are random bytes that would be a third of the download, so the row's number stands in for them.
id_length as (
  select max(length(job_id)) > 16 as is_long from published
),
numbered as (
  select *, row_number() over (order by occupation, state, city_name, company, title, job_id) as position
  from published
  semi join sampled using (job_id)
)
select numbered.* exclude (position) replace (if(is_long, position::varchar, job_id) as job_id)
from numbered, id_length
order by position;
