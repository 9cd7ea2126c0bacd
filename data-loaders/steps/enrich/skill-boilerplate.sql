-- Removes the skills that a posting names only in its employer's boilerplate: wording that is in at least half of the
-- employer's postings, five or more, and in three lines of work (SOC major groups).
create table boilerplate_skills as
with advertised as (
  select
    row_id as text_id,
    lower(ifnull(company, '')) as employer,
    left(soc_code, 2) as line_of_work,
    count(*) over (partition by employer) as employer_postings
  from postings semi join text_skills on text_id = row_id
  qualify employer_postings >= 5 and count(distinct line_of_work) over (partition by employer) >= 3
),
mentions as (
  select advertised.*, unnest(string_split(mentions, chr(10))) as mention from advertised join text_skills using (text_id)
),
repeated as (
  select employer, mention, true as is_boilerplate
  from mentions
  group by employer, mention, employer_postings
  having count(*) >= greatest(5, employer_postings / 2) and count(distinct line_of_work) >= 3
),
unwanted as (
  select text_id, split_part(mention, chr(9), 1) as skill
  from mentions left join repeated using (employer, mention)
  group by text_id, skill
  having count(is_boilerplate) = count(*)
)
select text_id, list(skill) as unwanted from unwanted group by text_id;

update text_skills set skills = list_filter(skills, lambda skill: not list_contains(unwanted, skill))
from boilerplate_skills where boilerplate_skills.text_id = text_skills.text_id;

alter table text_skills drop mentions;
