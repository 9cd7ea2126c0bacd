/** A row of the SQL function `like_for_like(…)`. The estimate and its interval are null where a group cannot be ranked. */
export type LikeForLikeRow = {
  label: string;
  postings: number;
  quoted: number;
  /** The plain median of the group's quotes. */
  median: number | null;
  /** Quotes that are doubtful or outliers. */
  set_aside: number;
  /** Quotes that had a going rate to be compared with. */
  compared: number;
  /** The employers behind them or, in a group that is itself an employer, its job titles. */
  employers: number;
  top_employer: string | null;
  top_share: number | null;
  /** 0.09 is 9% above the going rate. */
  premium: number | null;
  low: number | null;
  high: number | null;
};

/**
 * One row a sound quote: `gap` is its log pay less the going rate, which is the mean over the other employers that
 * advertise the same occupation and level, in the same country, by the hour or not. It reads all postings, so that
 * no filter can make a group its own yardstick. A posting with no country is compared with the main one, if there is one.
 * Where no employer is named, postings with the same title and pay are taken to share one.
 */
export const payGapsSql = `
with home as (
  select country as home_country from all_postings where is_known(country) group by country
  qualify count(*) >= 0.75 * sum(count(*)) over ()
),
quotes as materialized (
  select
    job_id, hash(board) as board_key, ln(salary_avg) as log_pay, hash(title) as title_key,
    if(is_known(company), hash(company), hash(title, salary_avg)) as employer_key,
    hash(occupation, experience_level, if(is_known(country), country, coalesce((from home), 'Unknown')),
      pay_period is not distinct from 'hour') as job_key
  from all_postings
  where is_sound(salary_avg, salary_source, pay_doubtful) and is_known(occupation)
),
offers as materialized (
  select job_key, employer_key, avg(log_pay) as offer from quotes group by job_key, employer_key
),
jobs as (
  select job_key, sum(offer) as all_offers, count(*) as employers from offers group by job_key having count(*) >= 3
),
gaps as materialized (
  select job_id, board_key, title_key, employer_key,
    greatest(-0.7, least(0.7, log_pay - (all_offers - offer) / (employers - 1))) as gap
  from quotes join offers using (job_key, employer_key) join jobs using (job_key)
),
boards as (
  select board_key, sum(gap) / (count(*) + 5) as board_gap from gaps group by board_key
)
select job_id, title_key, employer_key, gap, board_gap from gaps join boards using (board_key)`;

/** Whether a query reads `pay_gaps`, which is quicker as a table than as the view that it starts as. */
export function readsPayGaps(sql: string): boolean {
  return /\b(like_for_like(_skills)?|pay_gaps)\b/i.test(sql);
}

/** Swaps that view for a table. Run it once. */
export const storePayGapsSql = `drop view pay_gaps; create table pay_gaps as ${payGapsSql};`;

/**
 * Each employer has one vote in a group: the mean of its gaps there. A group's variance borrows 8 degrees of freedom from
 * all groups, so that a few employers who happen to agree do not look certain. Its mean is then shrunk towards zero
 * by how far the groups truly differ (`spread`, at least 4%), less so where it stands clearly apart from them: one step
 * towards a Student's t prior. An employer as a group has a vote for each of its job titles.
 * Pay is divided by `prices` before it is shrunk, or a cheap state with few postings would be credited with average pay.
 */
function likeForLikeMacro(name: string, postings: string): string {
  return `
create macro ${name}(grouped_by, within := null, among := 1, same_board := 0, prices := 1) as table
with chosen as (
  select grouped_by as label, within as part, job_id, company, salary_source,
    if(salary_source = 'quoted', salary_avg, null) as quote, is_sound(salary_avg, salary_source, pay_doubtful) as sound
  from ${postings}
  where among::boolean
),
plain as (
  select label, part, count(*) as postings, count(quote) as quoted, median(quote) as median,
    count(if(sound, null, quote)) as set_aside
  from chosen
  group by label, part
),
votes as (
  select label, part, first(company) as voter, count(*) as quotes, avg(if(same_board::boolean, gap - board_gap, gap)) as vote
  from (
    select grouped_by as label, within as part, company, title_key, employer_key, gap - ln(prices) as gap, board_gap
    from ${postings} join pay_gaps using (job_id)
    where among::boolean
  )
  group by label, part, if(label::varchar = company or part::varchar = company, title_key, employer_key)
),
tallies as (
  select label, part, count(*) as employers, sum(quotes)::integer as compared, avg(vote) as mean,
    var_pop(vote) * count(*) as squares, max(quotes) as top_quotes, arg_max(voter, quotes) as top_voter
  from votes
  group by label, part
),
errors as (
  select *, employers >= min_employers() and compared >= min_quotes() as is_ranked,
    (squares + 8 * (sum(squares) over () + 0.04) / (sum(employers - 1) over () + 1)) / (employers + 7) / employers as noise
  from tallies
),
spreads as (
  select *, greatest(0.0016,
    sum(if(is_ranked, (mean * mean - noise) / pow(noise + 0.0025, 2), 0)) over (partition by part)
    / sum(if(is_ranked, 1 / pow(noise + 0.0025, 2), 1e-9)) over (partition by part)) as spread
  from errors
),
priors as (
  select *, (3 * spread + pow(mean * spread / (spread + noise), 2) + noise * spread / (spread + noise)) / 4 as prior
  from spreads
),
estimates as (
  select *, if(is_ranked, mean * prior / (prior + noise), null) as estimate,
    1.96 * sqrt(noise * prior / (prior + noise)) as margin,
    top_quotes * 2 > compared and is_known(top_voter)
      and top_voter is distinct from label::varchar and top_voter is distinct from part::varchar as is_dominated
  from priors
)
select
  plain.label, plain.part, postings, quoted, median, set_aside,
  coalesce(compared, 0) as compared, coalesce(employers, 0) as employers,
  if(is_dominated, top_voter, null) as top_employer, if(is_dominated, top_quotes / compared, null) as top_share,
  exp(estimate) - 1 as premium, exp(estimate - margin) - 1 as low, exp(estimate + margin) - 1 as high
from plain left join estimates on plain.label = estimates.label and plain.part is not distinct from estimates.part;`;
}

/** DuckDB 0.9.1 cannot take a table as an argument, and unnesting skills for each query is five times slower. */
export const likeForLikeMacros =
  likeForLikeMacro("like_for_like", "job_postings") + likeForLikeMacro("like_for_like_skills", "job_skills");
