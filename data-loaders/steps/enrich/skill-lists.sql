-- One row an entry. Names that differ only in case are one skill.
create table entry_skills as
select code, max(name) over (partition by lower(name)) as skill from entry_names;

-- As an enum, skills are sorted, held and written as small numbers.
create type skill_name as enum (
  select skill from (select skill from entry_skills where skill is not null union select '') order by lower(skill)
);

set variable skillOfEntry = (select list(skill::skill_name order by code) from entry_skills);

-- One row a staged row: its distinct skills, sorted. list_distinct is slow, so it runs only on lists with a repeat or a
-- null.
create table posting_skills as
with sorted as (
  select
    row_id,
    list_sort(list_select(
      getvariable('skillOfEntry'),
      list_transform(entries::skill_entry[], lambda entry: ifnull(enum_code(entry)::integer + 1, 0))
    )) as skills
  from written_skills
)
select
  row_id,
  if(
    len(skills) > 0 and (skills[-1] is null or list_contains(list_transform(list_zip(skills, skills[2:]), lambda pair: pair[1] = pair[2]), true)),
    list_sort(list_distinct(skills)),
    skills
  ) as skills
from sorted;
