import {expect, test} from "vitest";
import {csv, run} from "./run.js";

const list = (...names: string[]) => JSON.stringify(names, null, 2);

test("reads Lightcast's names and places, and keeps its hourly rows annual", async () => {
  const row = {TITLE: "ET29C073C03D1F86B4", COMPANY: 894731, POSTED: "6/2/2024", ORIGINAL_PAY_PERIOD: "year"};
  const {select, quality} = await run({
    "jobs.csv": csv([
      {
        ...row,
        ID: "a",
        TITLE_RAW: "Retail Analyst",
        COMPANY_NAME: "Unclassified",
        SALARY_FROM: 62400,
        SALARY_TO: 83200,
        ORIGINAL_PAY_PERIOD: "hour",
        CITY_NAME: "El Dorado, AR",
        REMOTE_TYPE_NAME: "Not Remote",
        EMPLOYMENT_TYPE_NAME: "Part-time (â‰¤ 32 hours)",
        EDUCATION_LEVELS_NAME: list("Bachelor's degree", "Master's degree"),
        SKILLS_NAME: list("SQL (Programming Language)", "Budgeting"),
        SOFTWARE_SKILLS_NAME: list("SQL (Programming Language)", "Tableau"),
        NAICS_2022_2_NAME: "Retail Trade",
        MIN_YEARS_EXPERIENCE: 6
      },
      {
        ...row,
        ID: "b",
        TITLE_RAW: "ML Engineer",
        COMPANY_NAME: "Fernwick",
        CITY: btoa("Austin, TX"),
        REMOTE_TYPE_NAME: "[None]",
        EDUCATION_LEVELS_NAME: list("No Education Listed")
      },
      {
        ...row,
        ID: "c",
        TITLE_RAW: "Clerk",
        LOCATION: '{\n  "lat": 47.6062,\n  "lon": -122.3321\n}',
        NAICS_2022_2_NAME: "Unclassified Industry"
      },
      {...row, ID: "d", TITLE_RAW: "Clerk", LOCATION: '{"lat": 0, "lon": 0}'},
      {ID: "e"}
    ])
  });
  expect(quality.sources[0]!.layout).toBe("Lightcast");
  expect(quality.rows).toEqual({read: 5, postings: 4, duplicates: 0, empty: 1, rejected: 0});
  expect(quality.warnings).toEqual([]);
  expect(
    await select(
      "salary_avg, pay_period, remote_type, remote_allowed, employment_type, experience_level, posted_date",
      "limit 1"
    )
  ).toEqual([[72800, "hour", "On-site", false, "Part-time", "Senior", "2024-06-02"]]);
  expect(
    await select("company, industry, city_name, state, ai_related, education_required, degree_score, required_skills")
  ).toEqual([
    [
      "Undefined",
      "Retail Trade",
      "El Dorado",
      "AR",
      false,
      "Bachelor's",
      4,
      ["Budgeting", "SQL (Programming Language)", "Tableau"]
    ],
    ["Fernwick", "Unknown", "Austin", "TX", true, "Unknown", 1, []],
    ["Undefined", "Unknown", "Seattle", "WA", false, "Unknown", 1, []],
    ["Undefined", "Unknown", "Unknown", null, false, "Unknown", 1, []]
  ]);
});

test("reads job boards' exports with no configuration, and finds one job that two of them list", async () => {
  const {select, quality} = await run({
    "linkedin.csv": csv([
      {
        job_id: 3900000001,
        company_name: "Fernwick",
        title: "A Data Engineer",
        description: "You have 3+ years of experience with Python and a bachelor's degree.",
        max_salary: "60.0",
        pay_period: "HOURLY",
        location: "Greater Boston Area",
        med_salary: "",
        min_salary: "40.0",
        formatted_work_type: "Contract",
        remote_allowed: "1.0",
        formatted_experience_level: "Mid-Senior level",
        listed_time: "1717329600000.0",
        currency: "USD",
        normalized_salary: "104000.0"
      }
    ]),
    "jobspy.csv": csv([
      {
        id: "in-1",
        job_url: "x",
        title: "a data  engineer",
        company: "FERNWICK",
        location: "Boston, MA, US",
        date_posted: "2024-06-02"
      },
      {
        id: "in-2",
        title: "B Nurse",
        company: "Maple Care",
        location: "Toronto, ON, CA",
        job_type: "fulltime",
        salary_source: "direct_data",
        interval: "yearly",
        min_amount: 80000,
        max_amount: 90000,
        currency: "CAD",
        is_remote: "False"
      }
    ]),
    "glassdoor.csv": csv([
      {
        "Job Title": "C Data Scientist",
        "Salary Estimate": "$53K-$91K (Glassdoor est.)",
        Rating: 3.8,
        "Company Name": "Quillon\n3.8",
        Location: "Albuquerque, NM",
        Headquarters: "Goleta, CA",
        Industry: "-1",
        min_salary: 53,
        max_salary: 91
      }
    ]),
    "indeed.csv": csv([
      {
        positionName: "D Driver",
        salary: "From $20 an hour",
        "jobType/0": "Part-time",
        company: "Haulo",
        location: "Hybrid work in Austin, TX 78701",
        postedAt: "3 days ago",
        scrapedAt: "2024-06-05T08:00:00.000Z"
      }
    ]),
    "salaries.csv": csv([
      {
        job_title: "E Analyst",
        salary: 60000,
        salary_currency: "EUR",
        salary_in_usd: 65000,
        remote_ratio: 100,
        experience_level: "SE",
        company_location: "Germany"
      }
    ])
  });
  expect(quality.sources.map(({layout}) => layout)).toEqual(["LinkedIn", "JobSpy", "Glassdoor", "Indeed", "generic"]);
  expect(quality.duplicates).toEqual({byId: 0, byContent: 1});
  expect(quality.pay.currencies).toEqual([{currency: "CAD", postings: 1}]);
  expect(
    await select(
      "company, state, country, salary_avg, posted_date, employment_type, remote_type, experience_level",
      "order by title"
    )
  ).toEqual([
    ["Fernwick", "MA", "United States", 104000, "2024-06-02", "Contract", "Remote", "Mid"],
    ["Maple Care", null, "Canada", null, null, "Full-time", "On-site", "Unknown"],
    ["Quillon", "NM", "United States", 72000, null, "Unknown", "Unknown", "Unknown"],
    ["Haulo", "TX", "United States", 46800, "2024-06-02", "Part-time", "Hybrid", "Unknown"],
    ["Undefined", null, "Germany", 65000, null, "Unknown", "Remote", "Senior"]
  ]);
  expect(await select("occupation, education_required, required_skills", "order by title limit 1")).toEqual([
    ["Data Engineer", "Bachelor's", ["Python"]]
  ]);
});

test("never takes the old site's imputed pay for a quote", async () => {
  const {select, quality} = await run({
    "clean.csv": csv([
      {JOB_ID: "a", TITLE: "Clerk", SALARY_AVG: 52000, SALARY_AVG_IMPUTED: 52000, ORIGINAL_PAY_PERIOD: "hour"},
      {JOB_ID: "b", TITLE: "Cook", SALARY_AVG_IMPUTED: 99000}
    ]),
    "filled.csv": csv([
      {id: "c", title_name: "Nurse", salary: 81000, salary_avg: 81000},
      {id: "d", title_name: "Driver", salary_avg: 99000}
    ]),
    "flagged.csv": csv([{id: "e", title: "Tutor", salary: 99000, salary_source: "imputed"}]),
    "unmarked.csv": csv([{id: "f", title: "Baker", salary_avg: 41000, ai_related: 0}])
  });
  expect((await select("salary_avg")).flat()).toEqual([52000, null, 81000, null, null, 41000]);
  expect(quality.warnings).toEqual([
    expect.stringContaining("unmarked.csv has SALARY_AVG but nothing that marks"),
    expect.stringContaining("taken to be in USD")
  ]);
});

test("keeps a snapshot's pay annual when columns were dropped, and warns where nothing shows that it is one", async () => {
  const row = {salary_avg: 78000, pay_period: "month"};
  const {select, quality} = await run({
    "marked.csv": csv([{job_id: "a", title: "Cook", ...row, salary_source: "quoted"}]),
    "bare.csv": csv([{job_id: "b", title: "Vet", ...row}])
  });
  expect((await select("salary_avg")).flat()).toEqual([78000, 936000]);
  expect(quality.warnings).toEqual([
    expect.stringContaining("taken to be in USD"),
    expect.stringContaining("If the figures were already annual")
  ]);
});

const odd = {"odd.csv": csv([{ref: 7, role_name: "Baker", pay: '{"k": 41}', where: "Reno, NV"}])};

test("maps fields to columns and to SQL, in the files that have them", async () => {
  const columns = {
    id: "ref",
    title: "Role Name",
    salary: "(pay ->> 'k')::double * 1000",
    location: "where",
    skills: "['sql', 'Kneading']"
  };
  const {select, log} = await run({...odd, "usual.csv": "id,title,salary\n8,Cook,39000\n"}, {columns});
  expect(await select("job_id, title, salary_avg, state, required_skills")).toEqual([
    ["7", "Baker", 41000, "NV", ["Kneading", "SQL"]],
    ["8", "Cook", 39000, null, ["Kneading", "SQL"]]
  ]);
  expect(log).toContain("title ← role_name");
});

test.each([
  [
    {},
    'odd.csv: no job title column. Found: ref, role_name, pay, where.\nName it in job-atlas.json: {"columns": {"title": "role_name"}}'
  ],
  [{titel: "role_name"}, 'columns.titel is not a field. Did you mean "title"?'],
  [{title: "role_nme"}, 'odd.csv has no column "role_nme". Did you mean "role_name"?'],
  [{title: "upper(role_nme)"}, 'Did you mean "role_name"?'],
  [{title: "max(role_name)"}, "is neither a column of odd.csv nor SQL that works on it"],
  [{title: "role_name", salary: "pay::double"}, "the SQL of columns.salary_avg failed on a row"],
  [{title: "role_name", currency: "CAD"}, `For a fixed value, write "'CAD'".`],
  [{title: "null"}, /no job title|no postings/]
])("explains what is wrong with the mapping %j", async (columns, message) => {
  const running = run(odd, {columns});
  await expect(running).rejects.toThrow(message);
  await expect(running).rejects.toHaveProperty("name", "UserError");
});

test("refuses a file with a header and no rows", async () => {
  await expect(run({"jobs.csv": "title,salary\n"})).rejects.toThrow("jobs.csv: no postings");
});
