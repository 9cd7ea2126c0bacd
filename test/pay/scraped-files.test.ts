import {expect, test} from "vitest";
import {csv, run} from "../pipeline/run.js";

test("a range in lakh beside columns in lakh is scaled once", async () => {
  const row = {title: "Analyst", location: "Pune", salary: "4-5 Lacs PA", salary_min_lpa: 4, salary_max_lpa: 5};
  expect(await (await run({"jobs.csv": csv([row])})).select("currency, salary_avg")).toEqual([["INR", 450_000]]);
});

test("a description outranks a false flag, a remote board's jobs are remote, and Adzuna's pennies are its own", async () => {
  const job = {location: "Leeds, UK", is_remote: "False", board: "Indeed", salary_min: 30_000, salary_max: 30_000};
  const rows = [
    {...job, id: 1, title: "Editor", description: "This is a fully remote role."},
    {...job, id: 2, title: "Welder", description: "You will weld."},
    {...job, id: 3, title: "Tester", board: "Remotive", is_remote: ""},
    {...job, id: 4, title: "Chemist", board: "Adzuna", salary_min: 39_157.52, salary_max: 39_157.52}
  ];
  expect(await (await run({"jobs.csv": csv(rows)})).select("remote_type, salary_avg")).toEqual([
    ["Remote", 30_000],
    ["On-site", 30_000],
    ["Remote", 30_000],
    ["On-site", null]
  ]);
});

test("Monster's organization is an industry, not an employer", async () => {
  const row = {
    job_title: "Welder Job in Madison",
    organization: "Printing",
    job_board: "jobs.monster.com",
    has_expired: "No"
  };
  expect(await (await run({"jobs.csv": csv([row])})).select("title, company, industry")).toEqual([
    ["Welder", "Undefined", "Printing"]
  ]);
});
