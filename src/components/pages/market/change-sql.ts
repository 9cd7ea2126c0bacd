import {range} from "d3-array";
import type {membersOf} from "./lists.js";
import {firstDayOf, type Periods} from "./periods.js";

/**
 * Steps of a query: `changes` has each name's share and like-for-like pay in two periods, and `by_step` its sparkline.
 *
 * A burst of postings from one employer is one event, so it weighs at most five, and errors count employers (for an employer, job titles). A board
 * that joins the data is no change in the market, so a share must also move with each board weighed alike in both periods, and pay has each
 * board's own level taken out.
 */
export function changeSteps(members: ReturnType<typeof membersOf>, isEmployer: boolean, periods: Periods): string {
  const {start, length, step} = periods;
  const [from, middle, end] = [0, 1, 2].map((half) => `date '${firstDayOf(start + half * length)}'`);
  const voter = isEmployer ? "hash(company, title)" : "hash(if(is_known(company), company, job_id))";
  const steps = range((2 * length) / step).map(
    (at) => `round(1e5 * sum(if(step = ${at}, postings / total, 0)))::integer as step_${at}`
  );
  const within = `posted_date >= ${from} and posted_date < ${end}`;
  const stepOf = `(year(posted_date) * 12 + month(posted_date) - ${start + 1}) // ${step}`;

  return `dated as (
  select job_id, hash(board) as board_key, ${voter} as voter, posted_date >= ${middle} as is_later
  from job_postings
  where ${within}
),
capped as (
  select board_key, voter, is_later, count(*) as postings, least(1, 5 / count(*)) as cap from dated group by board_key, voter, is_later
),
boards as (
  select board_key, sum(if(is_later, 0, cap * postings)) as before, sum(if(is_later, cap * postings, 0)) as after,
    sum(sum(if(is_later, 0, postings))::double) over () as all_before, sum(sum(if(is_later, postings, 0))::double) over () as all_after
  from capped
  group by board_key
),
weights as (
  select *, before * after / (before + after) / nullif(sum(before * after / (before + after)) over (), 0) as weight from boards
),
weighed as (
  select job_id, voter, is_later, gap - board_gap as gap, cap * if(is_later, weight / after, -weight / before) as move,
    if(least(all_before, all_after) >= min_quotes(), 1 / if(is_later, all_after, all_before), null) as part
  from dated join capped using (board_key, voter, is_later) join weights using (board_key) left join pay_gaps using (job_id)
),
members as (
  from (select job_id, ${members.name} as name from ${members.table} where ${members.among}) join weighed using (job_id)
),
voters as (
  select name, sum(part * (1 - is_later::integer)) as earlier, sum(part * is_later::integer) as later, sum(move) as move,
    avg(if(is_later, null, gap)) as gap_before, avg(if(is_later, gap, null)) as gap_after
  from members
  group by name, voter
),
tallies as (
  select name, sum(earlier) as earlier, sum(later) as later, sum(move) as move, sum(move * move) as move_noise,
    count(gap_before) as before, count(gap_after) as after, avg(gap_after) - avg(gap_before) as shift,
    (var_pop(gap_before) * count(gap_before) + var_pop(gap_after) * count(gap_after) + 0.5) / (count(gap_before) + count(gap_after) + 6) as variance
  from voters
  group by name
),
changes as (
  select name, earlier, later,
    if(move * (later - earlier) > 0, sign(move) * least(abs(move), 2 * abs(later - earlier)) / sqrt(move_noise * greatest(0.25, 1 - (earlier + later) / 2)), 0) as share_z,
    if(least(before, after) >= min_employers(), exp(shift) - 1, null) as pay_change,
    if(least(before, after) >= min_employers(), shift / sqrt(variance / before + variance / after), null) as pay_z
  from tallies
),
by_step as (
  select name, ${steps.join(", ")}
  from (
    select ${members.name} as name, ${stepOf} as step, count(*) as postings
    from ${members.table} where ${within} and ${members.among} group by 1, 2
  ) join (select ${stepOf} as step, count(*) as total from job_postings where ${within} group by 1) using (step)
  group by name
)`;
}
