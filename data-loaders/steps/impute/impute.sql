-- Median pay for each group with enough quotes, at six levels from narrowest (1) to widest (6).
create macro group_medians(quotes) as table
select
  case grouping(industry, employment_type, remote_type, experience_level)
    when 0 then 1 when 1 then 2 when 3 then 3 when 7 then 4 when 11 then 5 else 6
  end as level,
  industry, employment_type, remote_type, experience_level,
  round(median(salary_avg), 2) as pay
from query_table(quotes)
group by grouping sets (
  (industry, employment_type, remote_type, experience_level),
  (industry, employment_type, remote_type),
  (industry, employment_type),
  (industry),
  (employment_type),
  ()
)
having count(*) >= getvariable('minImputationQuotes');

-- One row for each combination of the four grouping columns and each level that has a median for it.
create macro predictions(quotes) as table
with combinations as (
  select distinct industry, employment_type, remote_type, experience_level from enriched
),
medians as materialized (
  from group_medians(quotes)
),
candidates as (
  select combinations.*, level, pay from combinations join medians using (industry)
  where ifnull(medians.employment_type = combinations.employment_type, true)
    and ifnull(medians.remote_type = combinations.remote_type, true)
    and ifnull(medians.experience_level = combinations.experience_level, true)
  union all
  select combinations.*, level, pay from combinations, medians
  where medians.industry is null and ifnull(medians.employment_type = combinations.employment_type, true)
)
from candidates;

create view quotes as
select job_id, industry, employment_type, remote_type, experience_level, salary_avg from identified where salary_avg is not null;

-- One row for each combination that has postings with no pay, with the median of its narrowest level.
create table imputed as
with narrowest as (
  from predictions('quotes')
  qualify level = min(level) over (partition by industry, employment_type, remote_type, experience_level)
),
unquoted as (
  select industry, employment_type, remote_type, experience_level, count(*) as postings
  from enriched
  where salary_avg is null
  group by all
)
from unquoted join narrowest using (industry, employment_type, remote_type, experience_level);
