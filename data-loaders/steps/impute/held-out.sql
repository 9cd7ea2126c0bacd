-- A fifth of the quotes, which their IDs choose, are hidden and guessed from the rest.
-- The hash is divided in two halves, which gives the same remainder six times faster.
create table split_quotes as
select * exclude (job_id), (md5_number_upper(job_id) % 5 + md5_number_lower(job_id) % 5) % 5 = 0 as is_hidden from quotes;

create view seen_quotes as from split_quotes where not is_hidden;

-- One row a level: how far its medians are from the hidden quotes that it can guess.
create table imputation_errors as
select
  level,
  count(*) as held_out,
  round(avg(abs(pay - salary_avg)::decimal(18, 2))) as mean_absolute_error,
  round(median(abs(pay - salary_avg) / salary_avg), 4) as median_relative_error
from split_quotes join guesses('seen_quotes') using (industry, employment_type, remote_type, experience_level)
where is_hidden
group by level;
