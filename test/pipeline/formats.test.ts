import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {recognise} from "../../data-loaders/sources/recognise.js";
import {csv, newFolder, run} from "./run.js";

const json = JSON.stringify;

test.each(
  `TitleName original_pay_period adref formatted_work_type civil_service_title salary_avg_imputed internal_job_id
  secondaryLocations wic_job_location_snapshot_id`.split(/\s+/)
)("takes no layout from the one header %s", (header) => {
  expect(recognise(["id", "title", "company", "salary", header]).layout.name).toBe("generic");
});

test("lets a mapped period, or a mapped hourly column, overrule a layout's annual pay", async () => {
  const row = {TITLE_RAW: "Welder", COMPANY_RAW: "Aa", SALARY: 30, Basis: "Hour", hourly_rate: 20};
  const payWith = async (columns: object) => (await run({"jobs.csv": csv([row])}, {columns})).select("salary_avg");
  expect(await payWith({pay_period: "Basis"})).toEqual([[62400]]);
  expect(await payWith({salary_avg: "hourly_rate"})).toEqual([[41600]]);
});

test("joins side tables by their keys, and keeps a company's columns apart from the posting's", async () => {
  const {select, quality} = await run({
    "jobs.csv": "id,title,company_id\n1,Welder,7\n2,Nurse,8\n3,Baker,\n",
    "salaries.csv": "id,job_id,min_salary,max_salary,pay_period\n3,1,20,30,HOURLY\n1,2,,,\n2,2,80000,90000,YEARLY\n",
    "companies.csv": "id,name,city,url\n7,Copperwick,Reno,https://example.org/\n8,Sagebrook,Boise,\n",
    "benefits.csv": "job_id,type\n1,Dental\n"
  });
  expect(await select("job_id, company, salary_avg, state, url, employment_type", "order by 1")).toEqual([
    ["1", "Copperwick", 52000, null, null, "Unknown"],
    ["2", "Sagebrook", 85000, null, null, "Unknown"],
    ["3", "Undefined", null, null, null, "Unknown"]
  ]);
  expect(quality.skipped).toEqual([]);
});

test("does not join a table that merely counts its rows from 1 too", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "jobs.csv"), "id,title\n1,Welder\n2,Nurse\n3,Baker\n");
  writeFileSync(join(folder, "states.csv"), "id,state\n1,AL\n2,AK\n");
  const {select} = await run([folder]);
  expect(await select("count(*), count(state)")).toEqual([[3, 0]]);
});

test("reads Python's strings, lists and records", async () => {
  const rows = [
    {title: `["Chef's Helper"]`, company: String.raw`{u'name': u'Caf\xe9 O\'Neil'}`, salary: "['$50,000 a year']"},
    {title: "[Remote] Welder", company: "['']", salary: "{'min': 20, 'max': 30, 'period': 'hour'}"}
  ];
  const {select} = await run({"jobs.csv": csv(rows)});
  expect(await select("title, company, salary_avg", "order by 3")).toEqual([
    ["Chef's Helper", "Café O'Neil", 50000],
    ["[Remote] Welder", "Undefined", 52000]
  ]);
});

test("takes the Greenhouse range of the posting's place, by the period in its title, and no row from meta", async () => {
  const range = (title: string, dollars: number, currency_type = "USD") => ({
    min_cents: dollars * 100,
    max_cents: dollars * 100,
    currency_type,
    title
  });
  const jobs = [
    ["Reno, NV", [range("Salary Range (Hourly)", 40)]],
    ["Erie, PA", [range("Bonus", 15000), range("MO", 70000)]],
    ["Toronto, ON", [range("Zone 1", 90000), range("Zone 2", 100000, "CAD")]],
    ["Berlin, Germany", [range("US", 90000), range("Germany", 50000, "EUR")]]
  ].map(([name, pay_input_ranges], id) => ({
    id,
    internal_job_id: id,
    title: "Welder",
    location: {name},
    pay_input_ranges
  }));
  const config = {currency: "USD", exchangeRates: {CAD: 0.75, EUR: 1.1}};
  const {select, quality} = await run({"jobs.json": json({jobs, meta: {total: 4}})}, config);
  expect((await select("round(salary_avg)", "order by job_id")).flat()).toEqual([83200, 70000, 75000, 55000]);
  expect(quality.rows.read).toBe(4);
});

test("reads USAJOBS' piece work as no weekly pay, and its term appointments as temporary", async () => {
  const jobs = [
    ["PW", "15317"],
    ["SY", "15319"]
  ].map(([RateIntervalCode, Code], id) => ({
    PositionID: `A${id}`,
    PositionTitle: "Teacher",
    PositionSchedule: [{Name: "", Code: "1"}],
    PositionOfferingType: [{Name: "", Code}],
    PositionRemuneration: [{MinimumRange: id ? "60000" : "900", MaximumRange: id ? "70000" : "950", RateIntervalCode}]
  }));
  const {select} = await run({"jobs.json": json(jobs)});
  expect(await select("salary_avg, employment_type", "order by job_id")).toEqual([
    [null, "Full-time"],
    [65000, "Temporary"]
  ]);
});

test("reads Job Bank's terms and telework", async () => {
  const rows = [
    ["Permanent employment", "Part time", "Yes"],
    ["Seasonal employment", "Full time", "No"],
    ["Term or contract", "Full time", "NA"],
    ["NA", "Full time", "NA"]
  ].map(([term, type, telework], id) => ({
    "WIC Job Location Snapshot ID": id,
    "Job Title": "cook",
    "Province/Territory": "Ontario",
    "Employment Type": type,
    "Employment Term": term,
    "Employment Term Telework": telework
  }));
  const {select} = await run({"jobs.csv": csv(rows)});
  expect(await select("employment_type, remote_type", "order by job_id")).toEqual([
    ["Part-time", "Remote"],
    ["Temporary", "On-site"],
    ["Contract", "Unknown"],
    ["Full-time", "Unknown"]
  ]);
});
