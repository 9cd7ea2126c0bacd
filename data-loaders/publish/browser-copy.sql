-- One row a posting that browsers get: all of them, or a seeded sample, in an order that compresses well.
create view browser_copy as
with sampled as (
  select job_id from published order by md5(job_id) limit getvariable('max_rows')
),
-- Row numbers replace long IDs, which compress badly and would be a third of the download. If columns are withheld they
-- also replace content hashes, from which a withheld value could be found by brute force.
ids as (
  select bool_or(length(job_id) > 16 or (getvariable('withholds') and regexp_full_match(job_id, '[0-9a-f]{16}'))) as are_replaced
  from published
),
numbered as (
  select *, row_number() over (order by occupation, state, city_name, company, title, job_id) as position
  from published
  semi join sampled using (job_id)
)
select numbered.* exclude (position) replace (if(are_replaced, position::varchar, job_id) as job_id)
from numbered, ids
order by position;
