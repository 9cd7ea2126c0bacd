-- One row for each ID that unlike jobs share within a source: its rows differ in two of title, employer and place, or
-- have more titles than edits would give them. A publisher's IDs, and those that the user chose, are believed.
create table shared_ids as
with doubted as (
  select * from staged where job_id is not null and source in (select source from sources where not believes_ids)
),
repeated as (
  select source, job_id from doubted group by all having count(*) > 1
),
variety as (
  select
    source,
    job_id,
    count(*) as rows,
    count(distinct lower(trim(title))) as titles,
    count(distinct lower(trim(company))) as companies,
    count(distinct lower(nullif(concat(location, city_name, state), ''))) as places
  from doubted semi join repeated using (source, job_id)
  group by all
)
select source, job_id, rows
from variety
where titles > 3 or (titles > 1)::integer + (companies > 1)::integer + (places > 1)::integer >= 2;

update staged set job_id = null from shared_ids shared where staged.source = shared.source and staged.job_id = shared.job_id;
