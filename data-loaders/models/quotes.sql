-- One row a quoted posting: the models' features, and the pay that they predict. The order, a hash of the features,
-- decides the sample and the folds, so neither row order nor job_id affects them. Pay only breaks ties.
with quoted as (
  select *, coalesce(state, province) as region from model_postings where salary_avg > 0
),
-- Places in the commonest country are its states or provinces, with metros within them. Where it has none, or one holds
-- nearly all, places are its metros; and where one metro holds nearly all, its cities.
home as (
  select
    country as home_country,
    coalesce(list_max(map_values(histogram(region))) < 0.9 * count(region), false) as by_region,
    coalesce(list_max(map_values(histogram(metro))) < 0.9 * count(metro), false) as by_metro
  from quoted
  where country <> 'Unknown'
  group by country
  order by count(*) desc, country
  limit 1
),
located as (
  select
    *,
    coalesce(country not in (home_country, 'Unknown'), false) as abroad,
    if(country = home_country, coalesce(if(by_metro, metro, null), city_name), null) as locality
  from quoted
  left join home on true
),
described as (
  select
    coalesce(title, '') as title,
    coalesce(company, 'Undefined') as company,
    coalesce(occupation, 'Unknown') as role,
    coalesce(industry, 'Unknown') as industry,
    coalesce(city_name, 'Unknown') as city,
    coalesce(
      if(abroad, country, null),
      if(by_region, region, locality),
      if(home_country is null, region, null),
      if(city_name = 'Remote', 'Remote', 'Unknown')
    ) as place,
    coalesce(if(by_region and region is not null and locality = metro, metro, null), 'Unknown') as metro,
    coalesce(by_region, true) as "byRegion",
    abroad,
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
  from located
)
select to_json(described) as quote
from described
order by md5_number(concat_ws(chr(30), *columns(* exclude (pay, metro, "byRegion", abroad)))), pay, metro
limit getvariable('max_quotes');
