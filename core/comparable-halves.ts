/**
 * `comparable_halves()`: one row a dated posting, in the earlier or the later half by date, with a weight. Each half's weights
 * add up to 1 and give every board the same part in both, so a share that differs between them is no change of sources. An employer
 * weighs at most five postings in a half.
 *
 * `shift_margin` is the 95% margin of the difference of two such shares, given the sum of all squared weights. It is widened by
 * 1.3, as an employer's postings resemble one another.
 */
export const comparableHalvesMacro = `
create macro comparable_halves() as table
with dated as materialized (
  select job_id, day, posted_date > day as is_later, hash(board) as board_key,
    hash(if(is_known(company), company, job_id), posted_date > day) as employer_key
  from job_postings, (select quantile_disc(posted_date, 0.5) as day from job_postings)
  where posted_date is not null
),
capped as materialized (
  select job_id, day, is_later, board_key, part
  from dated join (select employer_key, least(1, 5 / count(*)) as part from dated group by employer_key) using (employer_key)
),
boards as (
  select board_key, sum(if(is_later, 0, part)) as earlier, sum(if(is_later, part, 0)) as later
  from capped
  group by board_key
  having least(earlier, later) > 0
),
mix as (
  select *, earlier * later / (earlier + later) / sum(earlier * later / (earlier + later)) over () as board_part from boards
)
select job_id, day, is_later, part * board_part / if(is_later, later, earlier) as weight
from capped join mix using (board_key);

create macro shift_margin(before, after, squares) as
  1.96 * 1.3 * sqrt(greatest(0, (before + after) / 2 * (1 - (before + after) / 2)) * squares + squares * squares);`;
