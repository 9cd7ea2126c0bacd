import {beforeAll, expect, test} from "vitest";
import {csv, run} from "./run.js";

const files = {
  "apify.csv": csv([
    {id: 1, title: "Range", companyName: "Aa", "salaryInfo/0": "$80,000/yr", "salaryInfo/1": "$120,000/yr"},
    {id: 2, title: "Single", companyName: "Aa", "salaryInfo/0": "$90K"}
  ]),
  "nested.json": JSON.stringify([
    {job_title: "Hourly", base_salary: {currency: "$", min_amount: 16, max_amount: 29, payment_period: "hr"}},
    {job_title: "Pounds", base_salary: {currency: "£", min_amount: 50000, max_amount: 60000, payment_period: "yr"}}
  ]),
  "schema.json": JSON.stringify([
    {title: "Marked up", jobLocationType: "TELECOMMUTE", baseSalary: {value: {value: 11000, unitText: "MONTH"}}}
  ]),
  "record.csv": csv([{title: "Record", salary: '{"min":60000,"max":80000}'}]),
  "units.csv": csv([
    {title: "Monthly", salary: 11500, salary_estimate_payperiod: "/mo (est.)", offer_currency: "USD"},
    {title: "Kronor", salary: 45000, salary_estimate_payperiod: "/mo (est.)", offer_currency: "SEK"}
  ]),
  "workplace.csv": csv([
    {title: "Onsite", job_type: "Onsite", companyLocation: "San Francisco, CA"},
    {title: "Both", job_type: "Full-time, Remote"}
  ]),
  "jobspy.csv": csv([
    {
      id: 7,
      job_url: "x",
      title: "Mixed",
      location: "Reno, NV (Hybrid)",
      is_remote: "True",
      min_amount: "",
      experience_range: "",
      description: "**6\\+ years** of experience"
    }
  ]),
  "linkedin.csv": csv([{job_id: 7, title: "Same ID", formatted_work_type: "Contract"}]),
  "markup.csv": csv([
    {title: "Markdown", description: "Know C\\+\\+, C\\#, **Python**, **R** and \u001b[32mSQL\u001b[0m"},
    {title: "HTML", description: '<p class="css">R&amp;D with Power&nbsp;BI</p>'}
  ]),
  "rounded.csv": csv(["Rounded 1", "Rounded 2"].map((title) => ({job_id: "1.00912E+12", title}))),
  "reused.csv": csv(["Ash", "Elm"].map((name) => ({id: "batch", title: `${name} Feller`, company: name})))
};

let result: Awaited<ReturnType<typeof run>>;
beforeAll(async () => void (result = await run(files)));

const about = async (title: string, columns: string) => (await result.select(columns, `where title = '${title}'`))[0];

test.each([
  ["Range", 100000],
  ["Single", 90000],
  ["Hourly", 46800],
  ["Pounds", null],
  ["Marked up", 132000],
  ["Record", 70000],
  ["Monthly", 138000],
  ["Kronor", null]
])("reads pay with its period and currency, wherever a scraper put them: %s", async (title, pay) => {
  expect(await about(title, "salary_avg")).toEqual([pay]);
});

test("finds the workplace in a job type or a place", async () => {
  expect(await about("Onsite", "employment_type, remote_type, state")).toEqual(["Unknown", "On-site", "CA"]);
  expect(await about("Both", "employment_type, remote_type")).toEqual(["Full-time", "Remote"]);
  expect(await about("Mixed", "remote_type")).toEqual(["Hybrid"]);
});

test("looks for years in the description where their column is blank", async () => {
  expect(await about("Mixed", "experience_min, experience_level")).toEqual([6, "Senior"]);
});

test("finds skills in a description's words, and none in its markup", async () => {
  expect(await about("Markdown", "required_skills")).toEqual([["C#", "C++", "Python", "R", "SQL"]]);
  expect(await about("HTML", "required_skills")).toEqual([["Power BI"]]);
});

test("loses no posting to a rounded ID, another publisher's, or one that different jobs share", () => {
  expect(result.quality.rows.duplicates).toBe(0);
  expect(result.log).toContain("reused.csv: unlike jobs share 1 value of id, so 2 rows count as having no ID");
});
