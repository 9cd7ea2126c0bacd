-- One row for each posting with no ID, or with one that another has too.
create table unnamed_rows as
with clashes as (
  select job_id from enriched group by job_id having count(*) > 1
)
select row_id from enriched where job_id is null or job_id in (from clashes);

-- One row for each of those, with a unique ID: a hash of its content, so that it does not depend on row order.
create table new_ids as
with unnamed as (
  -- The company as spelt, so that merging employers changes no ID.
  select enriched.* replace (company_spelling as company), skills
  from (from enriched semi join unnamed_rows using (row_id)) as enriched
  join (from posting_skills semi join unnamed_rows using (row_id)) using (row_id)
),
fingerprinted as (
  select
    row_id,
    job_id as source_id,
    -- Every column that is read from the source.
    md5(concat_ws(chr(31), {{content}})) as fingerprint
  from unnamed
),
proposed as (
  select row_id, concat_ws('-', source_id, left(fingerprint, 16)) as job_id
  from fingerprinted
),
-- Identical postings are numbered, after any that came with such an ID from an earlier snapshot.
earlier as (
  select regexp_replace(job_id, '~\d+$', '') as job_id,
    max(ifnull(try_cast(regexp_extract(job_id, '~(\d+)$', 1) as integer), 1)) as copies
  from enriched anti join unnamed_rows using (row_id)
  where exists (from unnamed_rows)
  group by 1
),
numbered as (
  select *, row_number() over (partition by job_id order by row_id) + ifnull(copies, 0) as copy
  from proposed left join earlier using (job_id)
)
select row_id, if(copy = 1, job_id, job_id || '~' || copy) as job_id from numbered;

-- One row a posting, under the ID that the snapshot gives it.
create view identified as
select enriched.* replace (coalesce(new_ids.job_id, enriched.job_id) as job_id)
from enriched left join new_ids using (row_id);
