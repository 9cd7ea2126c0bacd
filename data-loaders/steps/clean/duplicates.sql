-- One row for each staged row whose place is "Anywhere": its country is only where someone searched from.
create table found_anywhere as
select rowid as row_id from staged where strlen(location) < 12 and regexp_full_match(location, '(?i)\s*(anywhere|worldwide)\s*');

-- Snapshots do not record which remote jobs were "Anywhere", so beside such rows all of theirs are treated alike.
insert into found_anywhere
select row_id from titled join sources using (source)
where verbatim and city_name = 'Remote' and exists (from found_anywhere) and row_id not in (from found_anywhere);

-- One row a titled row, with its deduplication keys. Whitespace in names is already normalised.
create view compared as
select
  row_id, source, job_id, posted_date, posting_type, updated_at,
  salary_avg is not null as quotes_pay,
  company is not null as has_company,
  md5_number(lower(concat_ws(chr(31), title, company))) as role,
  concat_ws(chr(31), city_name, state, if(city_name = 'Remote' and row_id in (from found_anywhere), null, country), nullif(lower(replace(unresolved_place, ' ', '')), '')) as place
from titled;

-- One row a source, with its ID namespace. Unrelated files may both number their rows 1, 2, 3, so a source joins the
-- shared namespace (-1) only if its layout has global IDs, or most IDs that it shares have the same title and company.
create table id_spaces as
with shared as (
  select job_id, min(role) = max(role) as agrees
  from compared
  where job_id is not null and (select count(*) > 1 from sources)
  group by job_id
  having min(source) <> max(source)
),
agreement as (
  select source, avg(agrees::integer) as share from compared join shared using (job_id) group by source
)
select source, if(global_ids or share > 0.5, -1, source) as id_space
from sources left join agreement using (source);

-- One row for each row that repeats an ID, with the row kept: the latest updated, then one with pay, then the first.
create table id_groups as
with keyed as (
  select row_id, id_space, job_id, updated_at, quotes_pay, posting_type
  from compared join id_spaces using (source)
  where job_id is not null
),
repeated as (
  select id_space, job_id from keyed group by all having count(*) > 1
)
select
  row_id,
  first_value(row_id) over (same order by updated_at desc nulls last, quotes_pay desc, row_id) as kept_id,
  if(min(posting_type) over same <> max(posting_type) over same, 'Internal/External', min(posting_type) over same) as posting_type
from keyed semi join repeated using (id_space, job_id)
window same as (partition by id_space, job_id);

-- One row a duplicate.
create table duplicates as
select row_id, 'id' as matched_by from id_groups where row_id <> kept_id;

-- Across namespaces, equal IDs are duplicates only if the title, company and place agree too.
insert into duplicates
select row_id, 'id'
from compared anti join duplicates using (row_id)
where job_id is not null and (select count(distinct id_space) > 1 from id_spaces)
qualify row_number() over (partition by job_id, role, place order by updated_at desc nulls last, quotes_pay desc, row_id) > 1;

-- Duplicates by content: the same title, company, place and day. A snapshot's rows are already deduplicated, and never
-- match one another.
insert into duplicates
with keyed as (
  select row_id, role, place, posted_date, updated_at, quotes_pay, verbatim
  from compared anti join duplicates using (row_id) join sources using (source)
  where has_company and posted_date is not null and not distinct_by_id
),
repeated as (
  select role, place, posted_date from keyed group by all having count(*) > 1
)
select row_id, 'content'
from keyed semi join repeated using (role, place, posted_date)
window alike as (partition by role, place, posted_date order by updated_at desc nulls last, quotes_pay desc, row_id)
qualify row_number() over alike > 1 and not (verbatim and first_value(verbatim) over alike);

-- One row a posting, listed under every audience that it was posted to.
create view postings as
select titled.* replace (coalesce(id_groups.posting_type, titled.posting_type) as posting_type)
from titled
anti join duplicates using (row_id)
left join id_groups using (row_id);
