-- One row a posting: its advertiser as written, and what shows that to be an agency.
create view advertised as
select
  row_id,
  postings.company as written,
  verbatim,
  postings.is_staffing,
  industry_kinds.is_agency as in_agency_industry
from postings
join sources using (source)
join staged on staged.rowid = row_id
left join industry_kinds on industry_kinds.industry = staged.industry;

-- One row for each way that a company is written, with its employer's one name. That is the name set by
-- `employerAliases`, else the commonest spelling. A stored snapshot's names stay, and new spellings join them.
create table employer_names as
with counted as (
  select written, spelling, key, alias, is_anonymous, count(*) as postings, bool_or(verbatim) as is_stored
  from advertised
  join name_keys using (written)
  join spellings on field = 'company' and name = written
  group by all
),
weighed as (
  select *, sum(postings) over (partition by spelling) as uses from counted
)
select
  written,
  spelling,
  case
    when alias is not null then alias
    when is_stored then spelling
    when is_anonymous then 'Undefined'
    else first_value(spelling) over (
      partition by key, alias, is_anonymous
      order by is_stored desc, spelling = lower(spelling), uses desc, length(spelling), spelling
    )
  end as employer
from weighed;

-- One row an agency that no column flags. Most of its postings must say so, as any employer may advertise for a recruiter.
create table agencies as
select employer
from advertised join employer_names using (written)
where employer <> 'Undefined'
group by employer
having avg(in_agency_industry::integer) > 0.5 or avg(ifnull(is_staffing, false)::integer) > 0.5;
