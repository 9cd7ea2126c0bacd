-- One row a rejected row. Where the row could be split into columns, its text is the cells that identify a job.
create table rejected as
select source, row, reason, text from split_faults
union all
select untitled.source, row, 'has no job title', json_merge_patch('{}', json_object(
  'job_id', job_id, 'company', company, 'occupation', occupation, 'industry', industry, 'location', location,
  'city_name', city_name, 'state', state, 'posted_date', posted_date, 'salary_avg', salary_avg,
  'salary_min', salary_min, 'salary_max', salary_max
))::varchar
from untitled
join row_numbers using (row_id)
join staged on staged.rowid = row_id
where not is_empty;

-- One row a source. `read` is counted independently of the outcomes, so that their sum can be checked against it.
create table row_sums as
select
  source,
  (select count(*) from staged where source = s.source) as staged,
  (select count(*) from staged where source = s.source) + (select count(*) from split_faults where source = s.source) as read,
  (select count(*) from enriched where source = s.source) as postings,
  (select count(*) from duplicates join titled using (row_id) where source = s.source) as duplicates,
  (select count(*) from untitled where is_empty and source = s.source) as empty,
  (select count(*) from rejected where source = s.source) as rejected
from sources s;
