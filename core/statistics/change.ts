/** The test of change over time: a later period against an earlier one, in standard errors. */
import {mean, sum} from "d3-array";
import {voteVarianceSql} from "./summary.js";
import {
  clusteringFactor,
  employerDeviation,
  maxEmployerWeight,
  minSeriesPoints,
  screeningZ,
  z95
} from "./thresholds.js";

/** A row of the SQL function `period_changes(…)`, less its `label`. A figure is null where there is too little to go on. */
export type PeriodChange = {
  /** The group's plain share of each period's postings. */
  earlier: number | null;
  later: number | null;
  share_z: number | null;
  /** In pay for the same job, with each board's own level taken out. 0.03 is 3% more. */
  pay_change: number | null;
  pay_z: number | null;
};

/** Whether a change of `z` standard errors may be reported as a rise or a fall. */
export function isClearChange(z: unknown): boolean {
  return typeof z === "number" && Math.abs(z) >= screeningZ;
}

/**
 * Steps that weight the postings of a `dated` step. Each period's weights add up to 1 and give every board the same part
 * in both (direct standardisation), so a share that still differs between them is no change of sources.
 */
const weightSteps = `
capped as (
  select board_key, voter, is_later, count(*) as postings, least(1, ${maxEmployerWeight} / count(*)) as cap
  from dated
  group by board_key, voter, is_later
),
boards as (
  select board_key, sum(if(is_later, 0, cap * postings)) as before, sum(if(is_later, cap * postings, 0)) as after,
    sum(sum(if(is_later, 0, postings))::double) over () as all_before,
    sum(sum(if(is_later, postings, 0))::double) over () as all_after
  from capped
  group by board_key
),
mix as (
  select *, before * after / (before + after) / nullif(sum(before * after / (before + after)) over (), 0) as board_share
  from boards
),
weighted as (
  select dated.*, cap * board_share / if(is_later, after, before) as weight,
    if(least(all_before, all_after) >= min_quotes(), 1 / if(is_later, all_after, all_before), null) as plain_weight
  from dated join capped using (board_key, voter, is_later) join mix using (board_key)
)`;

const employerSql = "hash(if(is_known(company), company, job_id))";
const payVarianceSql = voteVarianceSql("squares", "before + after - 2", employerDeviation ** 2);

/**
 * `periods` lists three dates: the start of the earlier period, and of the later, and the day after it. Standard errors are
 * clustered by employer or, with `by_title`, by an employer's job titles. A share has changed only as far as its plain and
 * its weighted figures agree.
 */
function periodChangesMacro(name: string, postings: string): string {
  return `
create macro ${name}(grouped_by, periods, among := 1, by_title := 0) as table
with dated as (
  select job_id, hash(board) as board_key, if(by_title::boolean, hash(company, title), ${employerSql}) as voter,
    posted_date >= periods[2] as is_later
  from job_postings
  where posted_date >= periods[1] and posted_date < periods[3]
),${weightSteps},
voters as (
  select label, count(*) as postings, sum(if(is_later, weight, -weight)) as move,
    sum(plain_weight * (1 - is_later::integer)) as earlier, sum(plain_weight * is_later::integer) as later,
    avg(if(is_later, null, gap - board_gap)) as gap_before, avg(if(is_later, gap - board_gap, null)) as gap_after
  from (select job_id, grouped_by as label from ${postings} where among::boolean)
    join (from weighted left join pay_gaps using (job_id)) using (job_id)
  group by label, voter
),
tallies as (
  select label, sum(postings)::integer as postings, sum(earlier) as earlier, sum(later) as later,
    sum(move) as move, sum(move * move) as move_variance,
    count(gap_before) as before, count(gap_after) as after, avg(gap_after) - avg(gap_before) as shift,
    var_pop(gap_before) * count(gap_before) + var_pop(gap_after) * count(gap_after) as squares
  from voters
  group by label
)
select label, postings, earlier, later,
  round(if(move * (later - earlier) > 0,
    sign(move) * least(abs(move), 2 * abs(later - earlier)) / sqrt(move_variance * greatest(0.25, 1 - (earlier + later) / 2)),
    0), 1) as share_z,
  if(least(before, after) >= min_employers(), exp(shift) - 1, null) as pay_change,
  round(if(least(before, after) >= min_employers(), shift / sqrt(${payVarianceSql} * (1 / before + 1 / after)), null), 1) as pay_z
from tallies;`;
}

/** For pages that an earlier `init` gave out, which split the postings at their median date and compare the shares themselves. */
const halvesMacros = `
create macro comparable_halves() as table
with dated as materialized (
  select job_id, day, hash(board) as board_key, ${employerSql} as voter, posted_date > day as is_later
  from job_postings, (select quantile_disc(posted_date, 0.5) as day from job_postings)
  where posted_date is not null
),${weightSteps}
select job_id, day, is_later, weight from weighted where weight > 0;

create macro shift_margin(before, after, squares) as
  ${z95 * clusteringFactor} * sqrt(greatest(0, (before + after) / 2 * (1 - (before + after) / 2)) * squares + squares * squares);`;

export const changeMacros =
  `\ncreate macro is_clear(z) as coalesce(abs(z) >= ${screeningZ}, false);` +
  periodChangesMacro("period_changes", "job_postings") +
  periodChangesMacro("period_changes_skills", "job_skills") +
  halvesMacros;

/**
 * The same test for a series that comes with no postings behind it: the mean of its last `span` values against that of its
 * first. The noise is estimated from second differences, which a steady trend does not inflate.
 */
export function seriesChange(
  values: readonly number[],
  span: number
): {from: number; to: number; z: number} | undefined {
  if (values.length < minSeriesPoints) return undefined;
  const secondDifferences = values.slice(2).map((value, at) => value - 2 * values[at + 1]! + values[at]!);
  const variance = sum(secondDifferences, (difference) => difference ** 2 / 6) / secondDifferences.length;
  const [from, to] = [mean(values.slice(0, span))!, mean(values.slice(-span))!];
  return {from, to, z: to === from ? 0 : (to - from) / Math.sqrt((2 * variance) / span)};
}
