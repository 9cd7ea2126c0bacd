-- One row an entry: its skill's place in the alphabet. Names that differ only in case are one skill.
create table entry_skills as
select
  code,
  max(name) over (partition by lower(name)) as skill,
  if(name is null, null, dense_rank() over (order by lower(name)))::integer as skill_number
from entry_names;

set variable skillOfEntry = (select list(skill_number order by code) from entry_skills);

-- One row a staged row: the numbers of its distinct skills, in order.
create table posting_skills as
select
  row_id,
  list_sort(list_distinct(
    list_transform(entries::skill_entry[], lambda entry: getvariable('skillOfEntry')[enum_code(entry)::integer + 1])
  )) as skill_numbers
from written_skills;
