import type {ProfileKind} from "../../core/facts/navigation.js";
import {literal} from "../../core/sql-text.js";
import {membersOf} from "../../core/market.js";
import type {ProfilePart} from "../../core/profile.js";
import {periodsOf, withinPeriodsSql} from "../../core/statistics/periods.js";
import {screeningZ} from "../../core/statistics/thresholds.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import {nextMovesSql} from "./next-moves.js";

/** The parts that only charts draw. The skills that go with a skill are costly to find, so they are among them. */
export function isChartOnly(kind: ProfileKind, part: ProfilePart): boolean {
  return ["steps", "skills", "demand", "payOverTime"].includes(part) || (kind === "skill" && part === "distinctive");
}

/** What the places of a profile's pay are. */
export function placeKind({facts}: PageContext, kind: ProfileKind): "state" | "city" {
  return facts.comparesStates && kind !== "state" ? "state" : "city";
}

/** The queries of many profiles of one kind at once. Each row names its `profile`. A part that suits none is left out. */
export function profileSql(
  page: PageContext,
  kind: ProfileKind,
  names: string[]
): Partial<Record<ProfilePart, string>> {
  const {facts} = page;
  const {table, name} = membersOf(facts, kind);
  const chosen = `in (${names.map(literal).join(", ")})`;
  const members = `with members as (\n  select ${name} as profile, * from ${table} where ${name} ${chosen}\n)`;
  const leading = (of: ProfileKind, also = "", {name: value, among} = membersOf(facts, of)): string => `${members}
select profile, ${value} as ${of}, count(*) as postings
from members
where ${among}${also}
group by profile, ${value}
qualify row_number() over (partition by profile order by count(*) desc, ${value}) <= 10
order by profile, postings desc, ${of}`;
  // Every group takes part, whichever profiles are asked for, so that one profile's SQL gives the same figures.
  const likeForLike = (label: string, more: string): string => `select part as profile, * exclude (part),
  count(*) filter (where premium is null) over (partition by part) as too_small, sum(set_aside) over (partition by part)::integer as all_set_aside
from like_for_like${kind === "skill" ? "_skills" : ""}(${label}, within := ${name}, ${more})
where part ${chosen}
qualify premium is not null
order by profile, label`;
  const payBy = (of: ProfileKind, {name: label, among} = membersOf(facts, of)): string =>
    likeForLike(label, `among := ${among}`);
  const skillCounts = (among = "true"): string => `${members},
totals as (select profile, count(*) as total from members group by profile),
asked as (
  select profile, asked.skill, count(*) as postings, count(*) / any_value(total) as share, any_value(total) as total,
    approx_count_distinct(if(is_known(members.company), members.company, job_id)) as employers
  from members join job_skills as asked using (job_id) join totals using (profile)
  where ${among}${kind === "skill" ? " and asked.skill != profile" : ""}
  group by profile, asked.skill
)`;
  // Most skills are too rare to reach a twentieth of any profile's postings.
  const commonEnough =
    "asked.skill in (select skill from job_skills group by skill having count(*) >= greatest(5, (select min(total) from totals) / 20))";
  const home = `salary_source = 'quoted' and country = ${literal(facts.mainCountry)}`;
  const periods = periodsOf(facts);
  const within = periods && withinPeriodsSql(periods);

  const parts: Record<ProfilePart, string | false | null> = {
    summary: `${members}
select profile, unnest(pay_summary(salary_avg, salary_source)),
  share(remote_allowed) as remote_share, share(is_staffing) as staffing_share,
  count(salary_avg) filter (where not is_sound(salary_avg, salary_source, pay_doubtful)) as set_aside,
  count(salary_avg) filter (where is_known(country) and not (${home})) as abroad_quoted,
  count(salary_avg) filter (where ${home}) as home_quoted, median(salary_avg) filter (where ${home}) as home_median
from members
group by profile
order by profile`,
    steps: `${members}
select profile, floor(salary_avg / ${facts.payStep}) * ${facts.payStep} as pay_from, count(*) as salaries
from members
where salary_avg is not null
group by all
order by all`,
    experience: `${members}
select profile, experience_level, unnest(pay_summary(salary_avg, salary_source))
from members
group by profile, experience_level
order by profile, experience_level`,
    skills: `${skillCounts()}
select profile, skill, postings, share
from asked
qualify row_number() over (partition by profile order by postings desc, skill) <= 10
order by profile, postings desc, skill`,
    distinctive: `${skillCounts(commonEnough)},
usual as (select skill, count(*) / (select count(*) from job_postings) as usual from job_skills group by skill)
-- Half as common again as usual, by more than chance would give${kind === "company" ? "" : ", and at several employers"}.
select profile, skill, postings, share, usual, share / usual as lift
from asked join usual using (skill)
where share >= 0.05 + usual and postings >= 5 and share >= 1.5 * usual${kind === "company" ? "" : " and employers >= min_employers()"}
  and (share - usual) / sqrt(usual * (1 - usual) / total) * pow(${kind === "company" ? "0.25" : "employers / postings"}, 0.5) >= ${screeningZ}
qualify row_number() over (partition by profile order by share * ln(share / usual) desc, skill) <= 8
order by profile, share * ln(share / usual) desc, skill`,
    employers: kind !== "company" && leading("company", " and is_staffing is not true"),
    agencies: kind !== "company" && facts.hasAgencies && leading("company", " and is_staffing"),
    places: kind !== "city" && facts.comparesCities && leading("city"),
    occupations: kind !== "occupation" && leading("occupation"),
    payByPlace: kind !== "city" && facts.comparesPlaces && payBy(placeKind(page, kind)),
    payByOccupation: (kind === "city" || kind === "company") && payBy("occupation"),
    atNationalPrices:
      kind === "state" && facts.mainlyUs && `select label as profile, * from like_for_like(state, prices := price_level(state)) where label ${chosen} order by label`,
    demand:
      periods &&
      `${members},
months as (select date_trunc('month', posted_date) as month, count(*) as total from job_postings where ${within} group by month),
counts as (select profile, date_trunc('month', posted_date) as month, count(*) as postings from members group by all)
select profile, month::date as month, coalesce(postings, 0) as postings, coalesce(postings, 0) / total as share
from months cross join (select distinct profile from members) left join counts using (profile, month)
order by profile, month`,
    payOverTime:
      periods &&
      likeForLike(
        `date_trunc('${periods.length >= 5 ? "quarter" : "month"}', posted_date)::date`,
        `among := ${within}, same_board := true`
      ),
    nextMoves: kind === "occupation" && nextMovesSql(chosen)
  };
  return Object.fromEntries(Object.entries(parts).filter(([, sql]) => sql));
}
