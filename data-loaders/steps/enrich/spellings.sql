-- One row a name, whatever its case: the spelling that most postings use. "ACME" and "Acme" are one company.
create table spellings as
with names as (
  unpivot (select company, occupation, industry from postings) on company, occupation, industry into name field value name
),
counted as (
  select field, name, count(*) as postings from names group by all
)
select
  field,
  name,
  first_value(name) over (
    partition by field, lower(name)
    order by name = lower(name), name = upper(name), postings desc, name
  ) as spelling
from counted;
