-- One row a skill.
create or replace temp table model_skills as
select skill, count(*) as postings, row_number() over (order by count(*) desc, skill) as popularity
from (select unnest(required_skills) as skill from model_postings)
where skill is not null
group by skill;

-- One row a posting with two or more skills, in a sample of about 30,000 chosen by a hash of the content.
create or replace temp table model_skill_lists as
with lists as not materialized (
  select required_skills, hash(title, company, city_name, posted_date, required_skills) as draw
  from model_postings
  where len(required_skills) >= 2
)
select row_number() over () as list_id, required_skills
from lists
where draw <= (select max(draw) from (select draw from lists order by draw limit 30000));

-- One row a pair of common skills that some posting asks for together. A skill is paired with itself too.
create or replace temp table model_skill_pairs as
with asked as (
  select list_id, popularity::integer as popularity
  from (select list_id, unnest(required_skills) as skill from model_skill_lists)
  join model_skills using (skill)
  where popularity <= 150 and postings >= 5
)
select a.popularity as first, b.popularity as second, count(*)::integer as together
from asked as a
join asked as b on a.list_id = b.list_id and a.popularity <= b.popularity
group by all;
