-- Holds out a fifth of the quotes, by a hash of the ID, to test imputation from the rest. Summing the two 64-bit halves
-- gives the same remainder as the 128-bit hash, six times faster.
create table split_quotes as
select * exclude (job_id), (md5_number_upper(job_id) % 5 + md5_number_lower(job_id) % 5) % 5 = 0 as is_held_out from quotes;

create view training_quotes as from split_quotes where not is_held_out;

-- One row a level: the error of its medians on the held-out quotes.
create table imputation_errors as
select
  level,
  count(*) as held_out,
  round(avg(abs(pay - salary_avg)::decimal(18, 2))) as mean_absolute_error,
  round(median(abs(pay - salary_avg) / salary_avg), 4) as median_relative_error
from split_quotes join predictions('training_quotes') using (industry, employment_type, remote_type, experience_level)
where is_held_out
group by level;
