-- Employers do agree on round figures, but they agree on every board. A figure that they share on only one is the board's.
create view board_quotes as
select row_id, board, pay_period, salary_avg, company, country
from enriched
where salary_avg is not null and board is not null and board not in (select value from board_cells where is_public);

-- One row for each figure on each board. An employer counts once for a figure, however often it posts.
create table board_figures as
select board, pay_period, salary_avg, count(distinct company) as employers from board_quotes group by all;

-- How many times commoner each figure is on its board than on the other boards, leaving out `ignored`. It is measured
-- among pay of the same period within 15%, so that a board of low-paid or hourly work is not doubted for being one.
create macro figure_excess(ignored) as table
with marked as (
  select *, ln(salary_avg) as log_pay, if(list_contains(ignored, board), 0, employers) as witnesses from board_figures
),
counted as (
  select
    *,
    sum(employers) over (partition by board) as on_board,
    sum(employers) over near_on_board as nearby,
    sum(witnesses) over (partition by pay_period, salary_avg) - witnesses as elsewhere,
    sum(witnesses) over near_anywhere - sum(witnesses) over near_on_board as nearby_elsewhere
  from marked
  window
    near_on_board as (partition by board, pay_period order by log_pay range between 0.15 preceding and 0.15 following),
    near_anywhere as (partition by pay_period order by log_pay range between 0.15 preceding and 0.15 following)
)
-- With nothing to compare it with, a figure is expected of one employer in ten.
select board, pay_period, salary_avg, employers, on_board,
  (employers / nearby) / ((elsewhere + 1) / (nearby_elsewhere + 10)) as excess
from counted;

-- One row a posting whose pay is doubted.
create table doubted as
with first_look as materialized (
  from figure_excess([]::varchar[])
),
-- Boards that write the pay themselves: such figures are a quarter or more of all that they carry.
estimating as (
  select board from first_look
  where employers >= 5 and excess >= 6
  group by board
  having sum(employers) >= greatest(10, any_value(on_board) / 4)
),
-- On those boards less evidence will do, and they are no witnesses for one another.
estimates as (
  select board, pay_period, salary_avg
  from figure_excess((select ifnull(list(board), []) from estimating)) semi join estimating using (board)
  where employers >= 3 and excess >= 4
),
-- A board that mostly passes on what employers say may still fill its gaps with one figure.
defaults as (
  select board, pay_period, salary_avg from first_look where employers >= greatest(20, on_board / 30) and excess >= 9
),
judged as (
  select
    row_id,
    board,
    figures.board is not null as is_shared,
    country not in ('Unknown', home) as is_abroad
  from board_quotes
  left join (from estimates union from defaults) figures using (board, pay_period, salary_avg)
  join (
    select board, first(country order by quotes desc, country) as home
    from (select board, country, count(*) as quotes from board_quotes group by all)
    group by board
  ) using (board)
)
-- A board that estimates most pay outside its main country has estimated the rest there too, if less recognisably.
select row_id from judged
window abroad as (partition by board, is_abroad)
qualify is_shared or (is_abroad and count(*) over abroad >= 10 and avg(is_shared::integer) over abroad >= 2 / 3);
