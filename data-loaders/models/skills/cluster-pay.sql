-- One row a cluster: the postings that ask for any of its skills, and their pay.
with asked as (
  select posting, unnest(required_skills) as skill, salary_avg
  from (select row_number() over () as posting, required_skills, salary_avg from model_postings)
),
members as (
  select distinct posting, cluster, salary_avg
  from asked
  join model_clusters using (skill)
)
select
  count(*) as postings,
  count(salary_avg) as quoted,
  quantile_cont(salary_avg, getvariable('percentile_levels')) as percentiles
from members
group by cluster
order by cluster;
