-- One row for each source whose single figure only repeats one end of its ranges, whatever its header says.
create table repeated_ends as
select source, if(avg((single = high)::integer) > 0.5, 'top', 'bottom') as repeats
from annual_pay join sources using (source)
where low < high and single is not null and not trusts_pay
group by source
having count(*) >= 3 and greatest(avg((single = high)::integer), avg((single = low)::integer)) >= 0.9;

-- One row for each staged row that gives pay, in the site's currency where there is a rate for its own.
create table converted_pay as
with medians as (
  select source, median(size) as median_size from annual_pay group by source
),
with_factors as (
  select
    pay.*,
    readings.currency,
    readings.rate,
    readings.basis,
    -- Guess that "$17 - $19" is hourly. A bare 53, or a whole column of small figures, may be thousands instead.
    per is null and size between 5 and 100 and readings.currency in ({{nearTheDollar}})
      and (sign_is_in_cell or (pay.sign is not null and median_size >= 1000)) as is_guessed,
    ifnull(rate, 1) * if(is_guessed, periods_in_year('hour'), 1) as factor
  from annual_pay pay
  join medians using (source)
  join currency_readings readings
    on readings.source = pay.source
    and readings.country is not distinct from pay.country
    and readings.sign is not distinct from pay.sign
),
multiplied as (
  select * replace (
    if(low < high and single in (low, high) and source in (select source from repeated_ends), null, single * factor) as single,
    round(low * factor, 2) as low,
    round(high * factor, 2) as high,
    if(is_guessed, 'hour', ifnull(per, 'year')) as per
  )
  from with_factors
)
select
  *,
  round(coalesce(single, (low + high) / 2, low * getvariable('fromFactor'), high * getvariable('toFactor')), 2) as amount
from multiplied;
