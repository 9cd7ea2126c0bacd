-- One row a quoted posting: the models' features, and the pay that they predict. The order, a hash of the features,
-- decides the sample and the folds, so neither row order nor job_id affects them. Pay only breaks ties.
with quoted as (
  from model_postings where salary_avg > 0
),
-- Places in the commonest country are its states, or its cities where it has no states or one holds nearly all.
areas as (
  select country, state, count(*) as postings from quoted where country <> 'Unknown' group by all
),
home as (
  select
    country as home_country,
    coalesce(max(postings) filter (state is not null) < 0.9 * sum(postings) filter (state is not null), false) as by_state
  from areas
  group by country
  order by sum(postings) desc, country
  limit 1
),
described as (
  select
    coalesce(title, '') as title,
    coalesce(company, 'Undefined') as company,
    coalesce(occupation, 'Unknown') as role,
    coalesce(industry, 'Unknown') as industry,
    coalesce(city_name, 'Unknown') as city,
    coalesce(
      case when country = home_country and not by_state then coalesce(city_name, 'Unknown') end,
      state,
      nullif(nullif(country, 'Unknown'), 'United States'),
      case when city_name = 'Remote' then 'Remote' else 'Unknown' end
    ) as place,
    coalesce(country, 'Unknown') as country,
    coalesce(experience_level, 'Unknown') as experience,
    coalesce(round(experience_min)::varchar, 'Unknown') as years,
    coalesce(education_required, 'Unknown') as education,
    coalesce(degree_score::varchar, 'Unknown') as degree,
    coalesce(employment_type, 'Unknown') as employment,
    coalesce(remote_type, 'Unknown') as remote,
    coalesce(list_aggregate(required_skills, 'string_agg', chr(31)), '') as skills,
    posted_date,
    salary_avg as pay
  from quoted
  left join home on true
)
select to_json(described) as quote
from described
order by md5_number(concat_ws(chr(30), *columns(* exclude (pay)))), pay
limit getvariable('max_quotes');
