-- One row for each posting whose description is searched for skills, degrees, years and remote type.
create view mined_texts as
select
  staged.rowid::integer as row_id,
  description as text,
  company,
  language,
  -- A list of broad job functions (Sales, Engineering) adds to the description's skills, and does not replace them.
  ifnull(len(required_skills), 0) = 0 or lists_functions as lacks_skills
from staged
join sources using (source)
semi join postings on postings.row_id = staged.rowid
where description is not null and mines_text;

create view skill_texts as
select row_id as text_id, text, company from mined_texts where lacks_skills;
