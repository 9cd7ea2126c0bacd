import {mkdirSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {beforeAll, expect, test} from "vitest";
import {displayName} from "../../data-loaders/parse/names.js";
import {plainText} from "../../data-loaders/parse/plain-text.js";
import {cleanText} from "../../data-loaders/parse/text.js";
import {csv, newFolder, run} from "./run.js";

const json = JSON.stringify;
const filing = {CASE_STATUS: "CERTIFIED", EMPLOYER_NAME: "TARNWICK CORP", EMPLOYER_STATE: "NJ"};

/** Made-up postings in each publisher's shape. */
const files = {
  "greenhouse.json": json({
    jobs: [
      {
        id: 41,
        internal_job_id: 7,
        title: "Greenhouse",
        absolute_url: "https://job-boards.greenhouse.io/fernhollow/jobs/41",
        location: {name: "Austin, TX"},
        first_published: "2026-03-01T23:00:00-05:00",
        content: "&lt;p class=&quot;css&quot;&gt;R&amp;amp;D in Python&lt;/p&gt;",
        pay_input_ranges: [{min_cents: 9000000, max_cents: 11000000, currency_type: "USD", title: "Base"}]
      }
    ],
    meta: {total: 1}
  }),
  "lever.json": json([
    {
      id: "ab-1",
      text: "Lever",
      categories: {commitment: "Part-time", location: "Denver, CO", allLocations: ["Denver, CO"]},
      createdAt: 1772323200000,
      workplaceType: "onsite",
      descriptionPlain: "Join us.",
      lists: [{text: "You know", content: "\nTableau<li>SQL</li>"}],
      salaryRange: {min: 20, max: 30, currency: "USD", interval: "per-hour-wage"},
      hostedUrl: "https://jobs.lever.co/quill-mere/ab-1"
    }
  ]),
  "ashby.json": json({
    apiVersion: "1",
    jobs: [
      {
        id: "cd-1",
        title: "Ashby",
        location: "Boston, MA",
        secondaryLocations: [],
        employmentType: "FullTime",
        isRemote: true,
        workplaceType: "Hybrid",
        publishedAt: "2026-03-01T05:03:16.688+00:00",
        jobUrl: "https://jobs.ashbyhq.com/orbinda/cd-1",
        compensation: {compensationTierSummary: "$120K – $140K • Offers Equity", summaryComponents: []}
      }
    ]
  }),
  "adzuna.json": json({
    count: 1,
    results: [
      {
        id: "51",
        title: "<strong>Adzuna</strong>",
        company: {display_name: "Haulo"},
        location: {display_name: "Salem, Marion County", area: ["US", "Oregon", "Marion County", "Salem"]},
        latitude: 44.94,
        longitude: -123.03,
        category: {tag: "logistics-jobs", label: "Logistics Jobs"},
        created: "2026-03-01T11:44:05Z",
        contract_time: "full_time",
        contract_type: "contract",
        salary_min: 50000,
        salary_max: 60000,
        salary_is_predicted: "0",
        redirect_url: "https://example.com/51"
      }
    ]
  }),
  "usajobs.json": json({
    SearchResult: {
      SearchResultItems: [
        {
          MatchedObjectId: "61",
          MatchedObjectDescriptor: {
            PositionTitle: "Usajobs",
            PositionURI: "https://www.usajobs.gov:443/GetJob/ViewDetails/61",
            OrganizationName: "Bureau of Examples",
            PositionLocation: [{LocationName: "Reno, Nevada", CityName: "Reno, Nevada", CountryCode: "United States"}],
            JobCategory: [{Name: "Auditing", Code: "0511"}],
            PositionSchedule: [{Name: "", Code: "2"}],
            PositionRemuneration: [{MinimumRange: "20.0", MaximumRange: "30.0", RateIntervalCode: "PH"}],
            PublicationStartDate: "2026-03-01T00:00:00.0000",
            UserArea: {
              Details: {MajorDuties: ["Audit.", "Use Excel."], TeleworkEligible: false, RemoteIndicator: false}
            }
          }
        }
      ]
    }
  }),
  "h1b-2014.csv": csv([
    {
      LCA_CASE_NUMBER: "I-1",
      LCA_CASE_SUBMIT: "3/1/2026",
      LCA_CASE_EMPLOYER_NAME: "TARNWICK CORP",
      LCA_CASE_JOB_TITLE: "OLD FILING",
      LCA_CASE_WAGE_RATE_FROM: 40,
      LCA_CASE_WAGE_RATE_TO: "",
      LCA_CASE_WAGE_RATE_UNIT: "Hour",
      FULL_TIME_POS: "N",
      LCA_CASE_WORKLOC1_CITY: "TULSA",
      LCA_CASE_WORKLOC1_STATE: "OK",
      LCA_CASE_NAICS_CODE: 541511
    }
  ]),
  "h1b-2024.csv": csv(
    ["I-2", "I-3"].map((CASE_NUMBER) => ({
      CASE_NUMBER,
      ...filing,
      RECEIVED_DATE: "2026-03-01",
      JOB_TITLE: "New Filing",
      FULL_TIME_POSITION: "Y",
      WORKSITE_CITY: "Boise",
      WORKSITE_STATE: "ID",
      WAGE_RATE_OF_PAY_FROM: "$90,000.00",
      WAGE_RATE_OF_PAY_TO: "0.00",
      WAGE_UNIT_OF_PAY: "Year",
      PREVAILING_WAGE: 70000,
      NAICS_CODE: 334111
    }))
  ),
  "portal.json": json({
    meta: {view: {columns: [":position", "title", "agency"].map((name) => ({name, fieldName: name, position: 1}))}},
    data: [[0, "Portal", "Parks"]]
  }),
  "odd-names.csv": csv([
    {
      jobtitle: "Odd Names",
      "Company Names": "Millbrae",
      joblocation_address: "Tampa, FL",
      headquarters: "Reno, NV",
      "closing date": "2026-04-01",
      postdate: "2026-03-01 19:30:00 +0000",
      "comp from": 4000,
      "comp to": 6000,
      "Salary Per": "Month",
      signing_bonus: "$5,000 - $9,000",
      arrangement: "Hybrid",
      terms: "Full time",
      category: 12,
      job_category: "['Baking', 'Retail']",
      FullDescription: `${"We bake bread all day. ".repeat(9)}You know Excel.`
    }
  ]),
  "unsure.csv": csv([{title: "Unsure", company: "Aa", "pay (old)": 50000, "pay (new)": 60000}]),
  "wages.csv": csv([{title: "Wages", median_wage: 70000}]),
  "postings.csv": csv([
    {job_id: 71, title: "Linkedin", company_id: "9.0", formatted_work_type: "Contract", description: "Use Python."}
  ]),
  "companies/companies.csv": csv([{company_id: 9, name: "Linkwell", city: "Reno"}]),
  "jobs/job_industries.csv": "job_id,industry_id\n71,8\n71,4\n",
  "jobs/job_skills.csv": "job_id,skill_abr\n71,SALE\n71,OTHR\n",
  "mappings/industries.csv": "industry_id,industry_name\n4,Banking\n8,Dairy\n",
  "mappings/skills.csv": "skill_abr,skill_name\nOTHR,Other\nSALE,Sales\n"
};

let result: Awaited<ReturnType<typeof run>>;
beforeAll(async () => {
  const folder = newFolder();
  for (const name of ["companies", "jobs", "mappings"]) mkdirSync(join(folder, name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  result = await run([folder]);
});

const day = "2026-03-01";
const about = (title: string, columns: string) => result.select(columns, `where title = '${title}'`);

test.each([
  ["Greenhouse", "Fernhollow", "TX", day, 100000, "Unknown", "Unknown", ["Python"]],
  ["Lever", "Quill Mere", "CO", day, 52000, "Part-time", "On-site", ["SQL", "Tableau"]],
  ["Ashby", "Orbinda", "MA", day, 130000, "Full-time", "Hybrid", []],
  ["Adzuna", "Haulo", "OR", day, 55000, "Contract", "Unknown", []],
  ["Usajobs", "Bureau of Examples", "NV", day, 52000, "Part-time", "On-site", expect.arrayContaining(["Excel"])],
  ["Old Filing", "Tarnwick Corp", "OK", day, 83200, "Part-time", "Unknown", []],
  ["Odd Names", "Millbrae", "FL", day, 60000, "Full-time", "Hybrid", ["Excel"]],
  ["Linkedin", "Linkwell", null, null, null, "Contract", "Unknown", ["Python"]],
  ["Portal", "Parks", null, null, null, "Unknown", "Unknown", []]
])("reads %s with no mapping", async (title, ...values) => {
  const columns = "company, state, posted_date, salary_avg, employment_type, remote_type, required_skills";
  expect(await about(title, columns)).toEqual([values]);
});

test("counts filings that look alike, each at the wage offered and the worksite", async () => {
  const row = [90000, "ID", "Manufacturing"];
  expect(await about("New Filing", "salary_avg, state, industry")).toEqual([row, row]);
});

test("takes one industry from a record, a list or a side table", async () => {
  const rest = "where title in ('Adzuna', 'Linkedin', 'Odd Names', 'Usajobs') order by title";
  expect((await result.select("industry", rest)).flat()).toEqual(["Logistics", "Dairy", "Baking", "Auditing"]);
});

test("says what it guessed, what it could not choose between, and what it left out", async () => {
  expect(result.quality.warnings.join()).toContain(
    "odd-names.csv: found the pay in comp from and comp to, by the values."
  );
  expect(result.log).toContain("Warning: unsure.csv: the pay was not found, but may be in pay (old), pay (new).");
  expect(result.quality.warnings.join()).toContain(
    "wages.csv was left out, as it has no employer, place, date or description."
  );
  expect(await about("Unsure", "salary_avg")).toEqual([[null]]);
  expect(await about("Wages", "title")).toEqual([]);
});

test.each([
  ["PHP <b>Developers</b>", "PHP Developers"],
  ['<a href="/c">R&amp;amp;D &#8211; Lead</a>', "R&D – Lead"],
  ["&lt;strong&gt;Cook&lt;/strong&gt;<br/>Nights", "Cook Nights"],
  ["C<T> developer", "C<T> developer"],
  ["Vec<U> and <5 years, >2 sites", "Vec<U> and <5 years, >2 sites"]
])("cleans %s", (raw, text) => expect(cleanText(raw)).toBe(text));

test("reads a description whose HTML was escaped", () => {
  expect(plainText("&lt;p&gt;$5 &amp;mdash; $6&lt;/p&gt;").trim()).toBe("$5 — $6");
});

test.each([
  ["ADMINISTRATIVE STAFF ANALYST (", "Administrative Staff Analyst"],
  ["CONSULTANT (EARLY CHILDHOOD ED", "Consultant (Early Childhood)"],
  ["CONTRACT REVIEWER (OFFICE OF L", "Contract Reviewer (Office)"],
  ["Wellness Advocate,", "Wellness Advocate"],
  ["Developer (C++)", "Developer (C++)"]
])("tidies %s", (name, tidy) => expect(displayName(name)).toBe(tidy));

test("reads Workable's employer from its wrapper, or else from its links", async () => {
  const job = {title: "Nurse", telecommuting: true, published_on: "2026-06-04", created_at: "2026-04-14"};
  const jobs = [
    {...job, shortcode: "A1", url: "https://apply.workable.com/j/A1", experience: "Entry level"},
    {...job, shortcode: "B2", url: "https://apply.workable.com/fern-hollow/j/B2/"}
  ];
  const wrapped = await run({"jobs.json": json({name: "Fern Hollow Care", jobs})});
  expect(await wrapped.select("distinct company")).toEqual([["Fern Hollow Care"]]);
  const {select, log} = await run({"jobs.json": json(jobs)});
  expect(await select("job_id, company, remote_type, experience_level, posted_date")).toEqual([
    ["A1", "Undefined", "Remote", "Entry", "2026-06-04"],
    ["B2", "Fern Hollow", "Remote", "Unknown", "2026-06-04"]
  ]);
  expect(log).toContain("Warning: jobs.json names no employer");
});

test("reads no employer from a column into which employment types have slipped", async () => {
  const file = (names) => ({"jobs.csv": csv(names.map((company, id) => ({id, title: "Nurse", company})))});
  const slipped = await run(file(["Full Time", "Part Time", "Full Time", "Internship"]));
  expect(await slipped.select("distinct company")).toEqual([["Undefined"]]);
  expect(slipped.log).toContain("Warning: jobs.csv has employment types in company");
  const configured = await run(file(["Full Time", "Part Time"]), {columns: {company: "'Fern Hollow'"}});
  expect(configured.log).not.toContain("has employment types");
  const named = await run(file(["Contract Partners", "Full Time Care Ltd"]));
  expect((await named.select("company")).flat()).toEqual(["Contract Partners", "Full Time Care Ltd"]);
});

test("takes a graduate program for no program manager's job", async () => {
  const titles = ["2025 Graduate Program", "Graduate Programme - Software Engineering", "Graduate Program Manager"];
  const {select} = await run({"jobs.csv": csv(titles.map((title, id) => ({id, title})))});
  expect((await select("soc_code")).flat()).toEqual([null, "15-1252", "13-1082"]);
});
