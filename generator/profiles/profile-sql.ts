import type {ProfileKind} from "../../core/facts/navigation.js";
import {comparedAmong, membersOf} from "../../core/market.js";
import type {ProfilePart} from "../../core/profile.js";
import {isPlaceKind} from "../../core/profiles.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {literal} from "../../core/sql-text.js";
import {periodsOf, withinPeriodsSql} from "../../core/statistics/periods.js";
import {minNamedPostings, screeningZ} from "../../core/statistics/thresholds.js";
import {typicalPaySql} from "../../src/components/pages/market/market-sql.js";
import {nextMovesSql} from "./next-moves.js";

/** The parts that only charts draw. The skills that go with a skill are costly to find, so they are among them. */
export function isChartOnly(kind: ProfileKind, part: ProfilePart): boolean {
  return part === "steps" || part === "demand" || (kind === "skill" && part === "skills");
}

/** The places that a profile lists: a metro area's cities, a city's metro area, or else the site's labour markets. */
export function placeKind({localKind}: SiteFacts, kind: ProfileKind): "metro" | "city" | null {
  if (kind === "city") return localKind === "metro" ? "metro" : null;
  return kind === "metro" ? "city" : localKind;
}

/** The groups whose pay a profile compares like for like: an occupation's places, or the occupations of a place or employer. */
export function payWithinKind(facts: SiteFacts, kind: ProfileKind): ProfileKind | null {
  if (!facts.comparesPay || kind === "skill" || (kind === "city" && facts.localKind === "metro")) return null;
  return kind !== "occupation" ? "occupation" : facts.ranksLocalPlaces ? facts.localKind : facts.regionKind;
}

/**
 * The queries of many profiles of one kind at once. Each row names its `profile`. A part that suits none is left out.
 * `licensed` are the occupations that no advice may lead into.
 */
export function profileSql(
  facts: SiteFacts,
  kind: ProfileKind,
  names: string[],
  licensed: string[]
): Partial<Record<ProfilePart, string>> {
  const {table, name, among: isNamed} = membersOf(facts, kind);
  const chosen = `in (${names.map(literal).join(", ")})`;
  const isMember = `${isNamed} and ${name} ${chosen}`;
  const members = `with members as (\n  select ${name} as profile, * from ${table} where ${isMember}\n)`;
  const leading = (of: ProfileKind, also = "", {name: value, among} = membersOf(facts, of)): string => `${members}
select profile, ${value} as ${of}, count(*) as postings
from members
where ${among}${also}
group by profile, ${value}
qualify row_number() over (partition by profile order by count(*) desc, ${value}) <= 10
order by profile, postings desc, ${of}`;
  const payWithin = (
    of: ProfileKind,
    {name: label, among} = membersOf(facts, of)
  ): string => `select part as profile, * exclude (part),
  count(*) filter (where premium is null) over (partition by part) as too_small
from like_for_like(${label}, within := ${name}, among := ${isPlaceKind(kind) ? among : comparedAmong(of, among)} and ${isMember})
qualify premium is not null
order by profile, label`;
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
  const commonest = `${skillCounts()}
select profile, skill, postings, share
from asked
qualify row_number() over (partition by profile order by postings desc, skill) <= 10
order by profile, postings desc, skill`;
  const distinctive = `${skillCounts(commonEnough)},
usual as (select skill, count(*) / (select count(*) from job_postings) as usual from job_skills group by skill)
-- Half as common again as usual, by more than chance would give${kind === "company" ? "" : ", and at several employers"}.
select profile, skill, postings, share, usual
from asked join usual using (skill)
where share >= 0.05 + usual and postings >= ${minNamedPostings} and share >= 1.5 * usual${kind === "company" ? "" : " and employers >= min_employers()"}
  and (share - usual) / sqrt(usual * (1 - usual) / total) * pow(${kind === "company" ? "0.25" : "employers / postings"}, 0.5) >= ${screeningZ}
qualify row_number() over (partition by profile order by share * ln(share / usual) desc, skill) <= 8
order by profile, share desc, skill`;
  const [places, compared] = [placeKind(facts, kind), payWithinKind(facts, kind)];
  const has = (column: string): boolean => !facts.emptyColumns.includes(column);
  const periods = periodsOf(facts);
  const within = periods && withinPeriodsSql(periods);

  const parts: Record<ProfilePart, string | false | null> = {
    summary: `select label as profile, * exclude (label, part) from ${typicalPaySql(kind, name, isMember)} order by profile`,
    // Where remote jobs have no place, a place's share of them would be near 0%, and false.
    remote:
      has("remote_type") &&
      (facts.placesRemoteWork || !isPlaceKind(kind)) &&
      `${members}
select profile, share(remote_allowed) as share
from members
group by profile having count(if(remote_allowed, 1, null)) >= greatest(${minNamedPostings}, 0.05 * count(*))
order by profile`,
    steps:
      kind !== "skill" &&
      `${members}
select profile, floor(typical.salary_avg / ${facts.payStep}) * ${facts.payStep} as pay_from, count(*) as salaries
from typical_salaries(grouped_by := ${name}, among := ${isMember}, anywhere := ${isPlaceKind(kind)}) as typical join members using (job_id)
group by all
order by all`,
    experience:
      kind === "occupation" &&
      `select part as profile, label as experience_level, * exclude (label, part)
from pay_by(experience_level, within := occupation, among := ${isMember})
where is_known(label) and quoted >= min_quotes() and not (is_dominated and ${facts.comparesPay})
order by profile, experience_level`,
    skills: has("required_skills") && (kind === "occupation" ? commonest : distinctive),
    employers: kind !== "company" && has("company") && leading("company", " and is_staffing is not true"),
    agencies: kind !== "company" && facts.hasAgencies && leading("company", " and is_staffing"),
    places: places && leading(places),
    occupations: kind !== "occupation" && leading("occupation"),
    payWithin: compared && payWithin(compared),
    atNationalPrices:
      kind === "state" &&
      facts.ranksStates &&
      `select label as profile, * from like_for_like(state, prices := relative_prices(state), with_typical := 0) where label ${chosen} order by label`,
    demand:
      periods &&
      `${members},
months as (select date_trunc('month', posted_date) as month, count(*) as total from job_postings where ${within} group by month),
counts as (select profile, date_trunc('month', posted_date) as month, count(*) as postings from members group by all)
select profile, month::date as month, coalesce(postings, 0) as postings, coalesce(postings, 0) / total as share
from months cross join (select distinct profile from members) left join counts using (profile, month)
order by profile, month`,
    nextMoves: kind === "occupation" && has("required_skills") && nextMovesSql(chosen, licensed)
  };
  return Object.fromEntries(Object.entries(parts).filter(([, sql]) => sql));
}
