-- The snapshot as a star schema: one fact row a posting, and one row for each company, place and industry.
create table companies as
select row_number() over (order by company, company_size)::integer as company_id, company, company_size
from postings
-- Only Undefined can have several sizes.
group by company, company_size
order by company_id;

create table industries as
select row_number() over (order by industry)::integer as industry_id, industry
from postings
group by industry
order by industry_id;

create table locations as
select row_number() over (order by country, state, city_name, latitude, longitude)::integer as location_id, *
from (select distinct city_name, state, country, latitude, longitude from postings)
order by location_id;

-- One row a posting, in the snapshot's order.
create table posting_keys as
select company_id, location_id, industry_id
from postings
left join companies using (company, company_size)
left join industries using (industry)
left join locations
  on postings.city_name is not distinct from locations.city_name
  and postings.state is not distinct from locations.state
  and postings.country is not distinct from locations.country
  and postings.latitude is not distinct from locations.latitude
  and postings.longitude is not distinct from locations.longitude
order by job_id;

-- Joined by position, so that the skill lists are never sorted or held in memory.
create view job_postings_fact as
select
  job_id, company_id, location_id, industry_id,
  postings.* exclude (job_id, company, company_size, industry, city_name, state, country, latitude, longitude)
from postings positional join posting_keys;
