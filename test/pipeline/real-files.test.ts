import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {recognise} from "../../data-loaders/sources/recognise.js";
import {packageRoot} from "../../project/project.js";
import {run} from "./run.js";

const folder = join(packageRoot, "..", "shared", "data");
if (!existsSync(folder)) console.warn(`Skipping the pipeline's tests on real files: ${folder} is absent.`);

describe.skipIf(!existsSync(folder))("real files give the values that were computed apart", () => {
  test("NYC Jobs, December 2019", async () => {
    const {select, quality} = await run([join(folder, "nyc-jobs.csv")]);
    expect(quality.rows).toMatchObject({read: 2946, postings: 1661});
    expect(
      await select(
        "count(distinct company), sum(positions), count(salary_avg), quantile_cont(salary_avg, [0.1, 0.25, 0.5, 0.75, 0.9, 1])"
      )
    ).toEqual([[52, 3935, 1661, [47033.5, 58500, 73500, 93495, 110966, 218587]]]);
    expect(await select("posting_type, count(*)", "group by 1 order by 2 desc")).toEqual([
      ["Internal/External", 1253],
      ["Internal", 399],
      ["External", 9]
    ]);
    // By the first of a posting's categories.
    expect((await select("count(*)", "group by industry order by 1 desc limit 10")).flat()).toEqual([
      348, 211, 178, 152, 140, 109, 108, 104, 103, 82
    ]);
    const [[premium, entryHeads, technicalSupport]] = await select(`
      median(salary_avg) filter (education_required in ('Master''s', 'Doctorate'))
        / median(salary_avg) filter (education_required = 'Bachelor''s') - 1,
      count_if(experience_level = 'Entry' and regexp_matches(title, '^(Deputy |Assistant )?(Director|Chief|Commissioner)\\b')),
      count_if('Technical Support' in required_skills)`);
    expect(Math.abs(premium - 0.11)).toBeLessThan(0.04);
    expect([entryHeads, technicalSupport]).toEqual([0, 18]);
  });

  test("NYC Jobs, July 2019, zipped", async () => {
    const {quality} = await run([join(folder, "nyc-jobs-2019-07-23.csv.zip")]);
    expect(quality.rows).toMatchObject({read: 3028, postings: 1691});
  });

  test("NYC Jobs in a workbook that holds them twice, once without dates", async () => {
    const {select} = await run([join(folder, "NYC_Jobs_Dashboard.xlsx")]);
    expect(await select("count(*), count(posted_date)")).toEqual([[1224, 1224]]);
  });

  test("data jobs, a sheet a month", async () => {
    const {select, quality} = await run([join(folder, "data_jobs_salary_monthly.xlsx")]);
    expect(quality.rows.read).toBe(32672);
    expect(await select("median(salary_avg), count_if(country = 'Sudan') < 50")).toEqual([[111175, true]]);
    const [counts] = await select(`count(*), count_if(state = 'CA'), count_if(remote_allowed),
      count_if('SQL' in required_skills), count_if('Python' in required_skills)`);
    // California: as "City, CA", as "California", and once as "California (+2 others)".
    // Remote: 5,885 are flagged, and the rest say remote or hybrid in a title or place beside a false flag.
    expect(counts).toEqual([32479, 4139 + 123 + 1, 7186, 18389, 17588]);
  });

  test("USAJOBS, through the example mapping", async () => {
    const config = JSON.parse(readFileSync(join(packageRoot, "docs/examples/usajobs.json"), "utf8"));
    const {select, quality} = await run([join(folder, "usajobs_historical_2016.parquet")], config);
    expect(quality.rows).toMatchObject({read: 3879, rejected: 0});
    expect(quality.places.resolved / quality.rows.postings).toBeGreaterThan(0.98);
    expect(await select("state, pay_period, salary_avg", "where job_id = '425479600'")).toEqual([
      ["HI", "hour", 43960.8]
    ]);
  });

  test("USAJOBS by pay period, with no dates so that every row is a posting", async () => {
    const columns = {posted_date: "null", industry: "salaryType", pay_period: "salaryType"};
    const {select} = await run([join(folder, "usajobs_historical_2016.parquet")], {columns});
    expect(
      await select("industry, count(*), min(pay_period), max(pay_period)", "group by 1 order by 2 desc limit 2")
    ).toEqual([
      ["Per Year", 3545, "year", "year"],
      ["Per Hour", 332, "hour", "hour"]
    ]);
  });

  test("Catho, whose links repeat and whose pay is monthly without saying so", async () => {
    const {select} = await run([join(folder, "catho-brazil.csv")]);
    expect(await select("count(*), count(salary_avg), median(salary_avg), mode(currency)")).toEqual([
      [2405, 1069, 30006, "BRL"]
    ]);
  });

  test("Glassdoor, with one figure for each page of results", async () => {
    const {quality} = await run([join(folder, "glassdoor-data-analyst.csv")]);
    expect([quality.verdicts.pay, quality.pay.quoted, quality.pay.imputed]).toEqual(["doubtful", 0, 0]);
    expect(quality.warnings.join()).toContain("Kept 47 postings");
  });

  test("Reed, whose rows are too coarse to tell apart", async () => {
    const {select, quality} = await run([join(folder, "reed-uk.csv.gz")]);
    const [[postings, median]] = await select("count(*), median(salary_avg)");
    expect([postings, quality.verdicts.postings]).toEqual([29862, "guessed"]);
    expect(Math.abs(median - 29_500)).toBeLessThan(600);
  });

  test("Lightcast's whole header", () => {
    const header = readFileSync(join(folder, "lightcast-header.txt"), "utf8").match(/\w+/g)!;
    const {layout, columns} = recognise(header);
    expect([header.length, layout.name]).toEqual([131, "Lightcast"]);
    expect(Object.fromEntries([...columns].map(([field, [best]]) => [field, best]))).toMatchObject({
      job_id: "ID",
      title: "TITLE_RAW",
      company: "COMPANY_NAME",
      state: "STATE_NAME",
      posted_date: "POSTED",
      salary_avg: "SALARY",
      salary_min: "SALARY_FROM",
      salary_max: "SALARY_TO",
      remote_type: "REMOTE_TYPE_NAME",
      required_skills: "SKILLS_NAME"
    });
  });
});
