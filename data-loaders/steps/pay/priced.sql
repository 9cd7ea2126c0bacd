-- One row for each staged row that gives pay, with its currency and what one unit of that is worth in the site's.
create view priced_pay as
select pay.*, readings.currency, readings.rate, readings.basis
from annual_pay pay
join currency_readings readings
  on readings.source = pay.source
  and readings.country is not distinct from pay.country
  and readings.sign is not distinct from pay.sign;
