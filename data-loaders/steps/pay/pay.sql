create macro periods_in_year(period) as
  case period
    when 'hour' then getvariable('hoursPerYear')
    when 'day' then getvariable('daysPerYear')
    when 'week' then getvariable('weeksPerYear')
    when 'biweek' then getvariable('biweeksPerYear')
    when 'month' then getvariable('monthsPerYear')
    when 'year' then 1
  end;

create macro is_valid_pay(amount) as amount between getvariable('minSalary') and getvariable('maxSalary');

-- One row for each staged row that gives pay: in dollars a year, or else with the fault that makes it not quoted.
create table row_pay as
with cells as (
  select
    staged.rowid as row_id,
    nullif(figure.single, 0) as single,
    nullif(coalesce(minimum.single, minimum.low), 0) as bottom,
    nullif(coalesce(maximum.single, maximum.high, maximum.low, minimum.high), 0) as top,
    nullif(figure.low, 0) as text_low,
    nullif(figure.high, 0) as text_high,
    coalesce(figure.period, minimum.period, maximum.period) as written_period,
    case when stated.unreadable then 'other' else stated.value end as stated_period,
    -- A period in the cell outranks one in the header, and both outrank the period column.
    coalesce(figure.period, salary_avg_per, stated_period, minimum.period, maximum.period, 'year') as figure_per,
    coalesce(minimum.period, salary_min_per, maximum.period, stated_period, figure.period, 'year') as bottom_per,
    coalesce(maximum.period, salary_max_per, minimum.period, stated_period, figure.period, 'year') as top_per,
    coalesce(figure.currency, minimum.currency, maximum.currency, currencies.value, 'USD') as currency
  from staged
  left join salary_avg_cells figure on figure.source = staged.source and figure.raw = staged.salary_avg
  left join salary_min_cells minimum on minimum.source = staged.source and minimum.raw = staged.salary_min
  left join salary_max_cells maximum on maximum.source = staged.source and maximum.raw = staged.salary_max
  left join pay_period_cells stated on stated.source = staged.source and stated.raw = staged.pay_period
  left join currency_cells currencies on currencies.source = staged.source and currencies.raw = staged.currency
  -- Pay that an earlier tool imputed is never a quote.
  where not regexp_matches(ifnull(salary_source, ''), '(?i)imput|predict|^\s*(true|yes|1|1\.0)\s*$')
),
annual as (
  select
    *,
    coalesce(text_low, text_high) is not null as range_is_text,
    single * periods_in_year(figure_per) as annual_single,
    if(range_is_text, text_low * periods_in_year(figure_per), bottom * periods_in_year(bottom_per)) as annual_from,
    if(range_is_text, text_high * periods_in_year(figure_per), top * periods_in_year(top_per)) as annual_to,
    case when single is not null or range_is_text then figure_per when bottom is not null then bottom_per else top_per end as per
  from cells
  where coalesce(single, bottom, top, text_low, text_high) is not null
),
averaged as (
  select
    *,
    round(if(annual_from > annual_to, annual_to, annual_from), 2) as low,
    round(if(annual_from > annual_to, annual_from, annual_to), 2) as high,
    round(coalesce(annual_single, (low + high) / 2, low * getvariable('fromFactor'), high * getvariable('toFactor')), 2) as amount,
    case
      when currency <> 'USD' then 'other currency'
      when per = 'other' then 'unknown period'
      when amount < getvariable('minSalary') or least(low, high) < 0 then 'too low'
      when amount > getvariable('maxSalary') then 'too high'
    end as fault,
    -- A range that does not hold the single figure is about something else.
    fault is null and amount between ifnull(low, amount) and ifnull(high, amount) as range_fits
  from annual
)
select
  row_id,
  if(range_fits and is_valid_pay(low), low, null) as salary_min,
  if(range_fits and is_valid_pay(high), high, null) as salary_max,
  if(fault is null, amount, null) as salary_avg,
  -- Figures that arrive annual keep the period that they were first quoted for.
  case
    when fault is not null then null
    when per = 'year' then coalesce(written_period, nullif(stated_period, 'other'), 'year')
    else per
  end as pay_period,
  fault,
  currency
from averaged;
