-- One row for each ID that different jobs share within a source: its rows differ in two of title, employer and place,
-- or have over three titles. Publishers' IDs and configured IDs are trusted, and not checked.
create table shared_ids as
with untrusted as (
  select * from staged where job_id is not null and source in (select source from sources where not trusts_ids)
),
repeated as (
  select source, job_id from untrusted group by all having count(*) > 1
),
variety as (
  select
    source,
    job_id,
    count(*) as rows,
    count(distinct lower(trim(title))) as titles,
    count(distinct lower(trim(company))) as companies,
    count(distinct lower(nullif(concat(location, city_name, state), ''))) as places
  from untrusted semi join repeated using (source, job_id)
  group by all
)
select source, job_id, rows
from variety
where titles > 3 or (titles > 1)::integer + (companies > 1)::integer + (places > 1)::integer >= 2;

update staged set job_id = null from shared_ids shared where staged.source = shared.source and staged.job_id = shared.job_id;
