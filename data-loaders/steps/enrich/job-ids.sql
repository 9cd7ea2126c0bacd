-- One row a posting: an ID that no other has. It is the source's own where it can be; else the posting's content
-- decides it, so that the order of the rows does not.
create table job_ids as
with clashes as (
  select job_id from enriched group by job_id having count(*) > 1
),
unnamed as (
  select enriched.*, skill_numbers
  from enriched join posting_skills using (row_id)
  where job_id is null or job_id in (from clashes)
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
  select row_id, concat_ws('-', source_id, left(fingerprint, 16)) as job_id, source_id is null as is_made_up
  from fingerprinted
),
own as (
  select row_id, job_id from enriched anti join proposed using (row_id)
),
-- Identical postings are numbered, after any that came with such an ID from an earlier snapshot.
earlier as (
  select regexp_replace(job_id, '~\d+$', '') as job_id,
    max(ifnull(try_cast(regexp_extract(job_id, '~(\d+)$', 1) as integer), 1)) as copies
  from own
  where (select count(*) > 0 from proposed)
  group by 1
),
numbered as (
  select *, row_number() over (partition by job_id order by row_id) + ifnull(copies, 0) as copy
  from proposed left join earlier using (job_id)
)
select row_id, job_id, false as is_lookalike from own
union all
select row_id, if(copy = 1, job_id, job_id || '~' || copy), is_made_up and copy > 1 from numbered;
