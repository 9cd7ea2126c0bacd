-- At most 5,000 postings, drawn by a seeded hash of the ID: the same ones on every machine.
create view sampled_postings as
with drawn as (
  select job_id from postings order by md5('sample 42 ' || job_id) limit 5000
)
select * from postings semi join drawn using (job_id)
order by job_id;
