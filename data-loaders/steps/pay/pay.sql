-- One row for each staged row that gives pay: a year's, in the site's currency, or else with the fault that makes it not quoted.
create table row_pay as
with judged as (
  select
    converted_pay.*,
    minSalary,
    maxSalary,
    case
      when rate is null then 'other currency'
      when per = 'other' then 'unknown period'
      when amount < minSalary or least(low, high) < 0 then 'too low'
      when amount > maxSalary then 'too high'
    end as fault,
    -- A range that does not hold the single figure is about something else.
    fault is null and amount between ifnull(low, amount) and ifnull(high, amount) as range_fits
  from converted_pay, pay_rules
)
select
  row_id,
  if(range_fits and low between minSalary and maxSalary, low, null) as salary_min,
  if(range_fits and high between minSalary and maxSalary, high, null) as salary_max,
  if(fault is null, amount, null) as salary_avg,
  -- Figures that arrive annual keep the period that they were first quoted for.
  case
    when fault is not null then null
    when per = 'year' then coalesce(written_period, nullif(stated_period, 'other'), 'year')
    else per
  end as pay_period,
  if(fault is null, pay_origin, null) as pay_origin,
  fault,
  currency,
  rate,
  basis,
  is_guessed
from judged
-- An amount in a description that is no valid pay was never pay.
where judged.pay_origin = 'column' or ifnull(fault, 'other currency') = 'other currency';
