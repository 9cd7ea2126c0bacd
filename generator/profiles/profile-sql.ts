import type {ProfileKind} from "../../core/facts/navigation.js";
import {literal} from "../../core/sql-text.js";

export type ProfilePart = "summary" | "steps" | "experience" | "skills" | "employers" | "places" | "occupations";

/** The queries of all profiles of one kind at once. Each row names its `profile`. */
export function profileSql(kind: ProfileKind, names: string[]): Record<ProfilePart, string> {
  const table = kind === "skill" ? "job_skills" : "job_postings";
  const members = `with members as (\n  select ${kind} as profile, * from ${table} where ${kind} in (${names.map(literal).join(", ")})\n)`;
  const leading = (label: string, value: string, known: string): string => `${members}
select profile, ${value} as ${label}, count(*) as postings
from members
where ${known}
group by profile, ${value}
qualify row_number() over (partition by profile order by count(*) desc, ${value}) <= 10
order by profile, postings desc, ${label}`;

  return {
    summary: `${members}
select profile, unnest(pay_summary(salary_avg, salary_source)), share(remote_allowed) as remote_share
from members
group by profile
order by profile`,
    steps: `${members}
select profile, floor(salary_avg / 10000) * 10000 as pay_from, count(*) as salaries
from members
where salary_avg is not null
group by all
order by all`,
    experience: `${members}
select profile, experience_level, unnest(pay_summary(salary_avg, salary_source))
from members
group by profile, experience_level
order by profile, experience_level`,
    skills: `${members},
totals as (select profile, count(*) as total from members group by profile)
select profile, asked.skill, count(*) as postings, count(*) / any_value(total) as share
from members join job_skills as asked using (job_id) join totals using (profile)
where ${kind === "skill" ? "asked.skill != profile" : "true"}
group by profile, asked.skill
qualify row_number() over (partition by profile order by count(*) desc, asked.skill) <= 10
order by profile, postings desc, asked.skill`,
    employers: leading("company", "company", "is_known(company)"),
    places: leading(
      "city",
      "concat_ws(', ', city_name, coalesce(state, country))",
      "is_known(city_name) and city_name != 'Remote'"
    ),
    occupations: leading("occupation", "occupation", "is_known(occupation)")
  };
}

/** Where each profile stands among all values of its kind. Pay is ranked among those with enough quotes. */
export function rankSql(kind: ProfileKind, names: string[]): string {
  return `with standings as (
  select ${kind} as profile, count(*) as postings, if(count(salary_avg) >= min_quotes(), median(salary_avg), null) as median
  from ${kind === "skill" ? "job_skills" : "job_postings"}
  where is_known(${kind})
  group by ${kind}
)
select
  profile,
  rank() over (order by postings desc) as demand_rank,
  count(*) over () as demand_of,
  if(median is null, null, rank() over (order by median desc nulls last)) as pay_rank,
  count(median) over () as pay_of
from standings
qualify profile in (${names.map(literal).join(", ")})
order by profile`;
}
