-- Turns a list of skill numbers back into names.
set variable skillNames = (
  select list(skill order by skill_number) from (select distinct skill_number, skill from entry_skills where skill is not null)
);

create macro skill_names(numbers) as list_select(ifnull(getvariable('skillNames'), []::varchar[]), numbers);
