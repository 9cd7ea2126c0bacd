-- One row a posting with requirement text, truncated, in a sample chosen by a hash of the text.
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
