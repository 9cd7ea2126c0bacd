-- One row a posting with requirement text, up to a sample that content decides.
-- Long texts are read from their start.
with texts as (
  select job_id, left(text, 4000) as text
  from model_requirements
  where trim(text) <> ''
)
select text, salary_avg as pay
from texts
join model_postings using (job_id)
order by md5_number(text), pay
limit 2000;
