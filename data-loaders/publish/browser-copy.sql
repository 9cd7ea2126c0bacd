-- One row a posting that browsers get: all of them, or a seeded sample, in an order that compresses well.
create view browser_copy as
with sampled as (
  select job_id from published order by md5(job_id) limit getvariable('max_rows')
),
-- Row numbers replace long or stand-in IDs, which compress badly and would be a third of the download. They are marked
-- where some IDs are numbers, so that no posting has here the ID that another has in the build.
ids as (
  select
    bool_or(length(job_id) > 16 or starts_with(job_id, 'row-')) as are_replaced,
    if(bool_or(regexp_full_match(job_id, '[1-9]\d{0,6}')), '#', '') as mark
  from published
),
numbered as (
  select *, row_number() over (order by occupation, state, city_name, company, title, job_id) as position
  from published
  semi join sampled using (job_id)
)
select numbered.* exclude (position) replace (if(are_replaced, mark || position, job_id) as job_id)
from numbered, ids
order by position;
