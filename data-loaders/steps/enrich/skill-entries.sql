-- One row a staged row: its skills as they were written or found.
create view written_skills as
select
  staged.rowid as row_id,
  coalesce(if(text_skills.skills is null, required_skills, list_concat(text_skills.skills, required_skills)), []) as entries
from staged left join text_skills on text_skills.text_id = staged.rowid;

-- Every distinct entry. As an enum, each has a number by which a list is renamed in place: taking millions of lists
-- apart and grouping them again would not fit in memory.
create type skill_entry as enum (
  select entry from (select unnest(entries) as entry from written_skills) where entry is not null union select ''
);
