/**
 * What each chart must draw, in SQL written apart from the pages: no shared functions, views or filter code.
 * `p` is the filtered postings and `s` one row for each of them and each skill. Every query gives label and value.
 */
const known = (column) => `${column} not in ('Unknown', 'Undefined')`;

const medianBy = (column, from = "p", least = 10) =>
  `select ${column}, quantile_cont(pay, 0.5) as v from ${from} where ${known(column)} group by 1 having count(salary_avg) >= ${least} order by v desc`;
const countBy = (column, where = known(column)) =>
  `select ${column}, count(*) as v from p where ${where} group by 1 order by v desc`;
const isCity = "city_name not in ('Unknown', 'Remote')";
const city = "concat_ws(', ', city_name, coalesce(state, nullif(country, 'Unknown')))";
const topTen = (column) =>
  `(select * from p where ${column} in (select ${column} from p where ${known(column)} group by 1 order by count(*) desc, 1 limit 10))`;

/** `top` is how many marks the chart may draw; `some` means that the query gives only some of them. */
export const expectedMarks = {
  "": {"annual-pay-in-the-ten-most-advertised-occupations": {sql: medianBy("occupation", topTen("occupation"))}},
  salary: {
    "pay-by-occupation": {sql: medianBy("occupation"), top: 15},
    "pay-by-industry": {sql: medianBy("industry"), top: 15},
    "pay-by-experience": {sql: medianBy("experience_level")},
    "pay-by-lowest-education-accepted": {sql: medianBy("education_required")},
    "pay-by-employment-type": {sql: medianBy("employment_type")},
    "pay-by-remote-type": {sql: medianBy("remote_type")},
    "pay-by-company-size": {sql: medianBy("company_size")},
    "pay-in-ai-and-other-roles": {
      sql: medianBy("role", "(select *, if(ai_related, 'AI and machine learning', 'Other roles') as role from p)")
    },
    "median-pay-by-employment-and-remote-type": {
      sql: medianBy(
        "terms",
        `(select *, employment_type || ', ' || remote_type as terms from p where ${known("employment_type")} and ${known("remote_type")})`
      )
    },
    "distribution-of-annual-pay": {
      sql: "select (trunc(pay / 1e4) * 1e4)::bigint::varchar, count(*) from p where pay between 60000 and 89999.999 group by 1",
      some: true
    },
    "correlation-with-pay": {
      sql: "select 'Number of skills', corr(pay, len(required_skills)) from p",
      some: true
    }
  },
  skills: {
    "skills-in-demand": {
      sql: "select skill, count(*) / (select count(*) from p) as v from s group by 1 order by v desc",
      top: 15
    },
    "skills-sized-by-postings": {sql: "select skill, count(*) as v from s group by 1 order by v desc", top: 60},
    "lift-of-pairs-among-the-25-most-wanted-skills": {
      sql: `with top as (select skill from s group by 1 order by count(*) desc, 1 limit 25),
        flags as (select a.skill || ' + ' || b.skill as pair, (a.skill in required_skills)::int as x, (b.skill in required_skills)::int as y
          from top a, top b, p where a.skill < b.skill)
        select pair, avg(x * y) / (avg(x) * avg(y)) as v from flags group by 1 having sum(x * y) >= 10 order by v desc`,
      top: 12
    },
    "next-skills": {
      sql: `with best as (select skill from (select unnest(required_skills) as skill from snapshot) group by 1 order by count(*) desc, 1 limit 1)
        select s.skill, count(*) / (select count(*) from p, best where best.skill in required_skills) as v
        from s, best where best.skill in required_skills and s.skill != best.skill group by 1 order by v desc`,
      top: 10
    }
  },
  geography: {
    "state-map": {sql: countBy("state")},
    "median-pay-by-state": {sql: medianBy("state"), top: 15},
    "postings-by-city": {sql: countBy(city, isCity), top: 10},
    "median-pay-by-city": {
      sql: medianBy("city", `(select *, ${city} as city from p where ${isCity})`),
      top: 15
    }
  },
  employers: {
    "the-ten-categories-with-the-most-postings": {sql: countBy("industry"), top: 10},
    "employers-by-postings": {sql: countBy("company", `${known("company")} and not is_staffing`), top: 15},
    "postings-by-who-may-apply": {sql: countBy("posting_type")},
    "postings-by-company-size": {sql: countBy("company_size")},
    "recent-average-pay": {
      sql: `select company, sum(pay) / count(pay) as v from p
        where ${known("company")} and not is_staffing and not pay_doubtful and coalesce(salary_avg between 20000 and 500000, true)
          and posted_date + interval 2 year >= (select max(posted_date) from snapshot)
        group by 1 having count(salary_avg) >= 10 order by v desc`,
      top: 15
    }
  },
  trends: {
    "postings-by-age": {
      sql: "select 'Under a week', count(*) as v from p where posted_date + 6 >= (select max(posted_date) from snapshot) having v > 0",
      some: true
    }
  }
};

export const expectedPlots = {
  salary: {
    "median-pay-by-years-of-experience":
      "select median(pay) from p where experience_min >= 0 group by trunc(experience_min) having count(salary_avg) >= 10 order by trunc(experience_min)"
  },
  trends: {
    "postings-by-month":
      "select count(*) from p where posted_date is not null group by strftime(posted_date, '%Y-%m') order by min(posted_date)",
    "median-pay-by-month":
      "select median(pay) from p where posted_date is not null group by strftime(posted_date, '%Y-%m') having count(salary_avg) >= 10 order by min(posted_date)",
    "share-of-postings-that-are-ai-roles":
      "select count_if(ai_related) / count(*) from p where posted_date is not null group by strftime(posted_date, '%Y-%m') having count(*) >= 10 order by min(posted_date)"
  }
};

export const expectedStateMedians = medianBy("state");

const gap = (upper, lower) =>
  `if(least(count(salary_avg) filter (${upper}), count(salary_avg) filter (${lower})) >= 10, median(pay) filter (${upper}) / median(pay) filter (${lower}) - 1, null)`;

export const expectedHeadlines = `select
  count(*) as postings,
  median(pay) as "median-salary",
  ${gap("experience_level in ('Senior', 'Principal')", "experience_level = 'Entry'")} as "experience-gap",
  ${gap("education_required similar to 'Master.s|Doctorate'", "education_required like 'Bachelor%'")} as "education-premium",
  ${gap("company_size = 'Large'", "company_size = 'Small'")} as "company-size-gap",
  quantile_cont(pay, 0.9) / quantile_cont(pay, 0.1) as "growth-potential",
  if((select bool_or(remote_type != 'Unknown') from snapshot), count_if(remote_type in ('Remote', 'Hybrid')) / count(*), null) as "remote-availability"
from p`;
