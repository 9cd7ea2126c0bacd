-- One row for each posting whose source gives its company's staff. A snapshot's sizes count only if they were staff.
create table stated_sizes as
with counting_sources as (
  -- A column with only single digits holds codes for size bands.
  select source from company_size_cells group by source having ifnull(max(staff) > 9, true)
)
select
  row_id,
  enriched.company,
  case
    when staff is null then size
    when staff >= getvariable('largeCompanyStaff') then 'Large'
    when staff < getvariable('smallCompanyStaff') then 'Small'
    else 'Medium'
  end as company_size
from enriched
join sources using (source)
semi join counting_sources using (source)
join staged on staged.rowid = row_id
join company_size_cells cells on cells.source = enriched.source and cells.raw = staged.company_size
where (staff is not null or size is not null) and ifnull(staged.company_size_basis = 'staff', not verbatim);

-- The column has one meaning: staff if a tenth of the postings give it, and the other companies are then Unknown.
set variable sizeIsStaff = (select count(*) from stated_sizes) >= 0.1 * (select count(*) from enriched);

-- One row a posting that has a size.
create table company_sizes as
with votes as (
  select company, company_size, count(*) as postings from stated_sizes where company <> 'Undefined' group by all
),
by_staff as (
  select company, first(company_size order by postings desc, company_size) as company_size from votes group by company
),
counted as (
  select company, count(*) as postings from enriched where company <> 'Undefined' group by company
),
-- The percentile rank of a company's number of postings. Ties take the smaller size.
ranked as (
  select company, round((rank() over (order by postings) - 1) / count(*) over (), 9) as share_smaller from counted
),
by_postings as (
  select
    company,
    case
      when share_smaller >= round(1 - getvariable('largeCompanyShare'), 9) then 'Large'
      when share_smaller < getvariable('smallCompanyShare') then 'Small'
      else 'Medium'
    end as company_size
  from ranked
)
select
  row_id,
  if(getvariable('sizeIsStaff'), coalesce(by_staff.company_size, own.company_size), by_postings.company_size) as company_size
from enriched
left join stated_sizes own using (row_id)
left join by_staff on by_staff.company = enriched.company
left join by_postings on by_postings.company = enriched.company;
