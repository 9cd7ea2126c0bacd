import {existsSync, mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, beforeAll, expect, test} from "vitest";
import {literal} from "../../core/sql-text.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {benchmarkShape, writeSample} from "../../data-loaders/sample/write-sample.js";

const folder = mkdtempSync(join(tmpdir(), "sample-"));
const db = await openDatabase();
const one = async (sql) => (await db.rows(sql))[0];
const near = (value, margin) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= margin, `${value} ± ${margin}`);

async function written(name, options?) {
  await writeSample(join(folder, name), options);
  return join(folder, name);
}

beforeAll(async () => db.run(`create table sample as from read_csv(${literal(await written("default.csv"))})`));
afterAll(() => {
  db.close();
  rmSync(folder, {recursive: true});
});

const header = "../shared/data/lightcast-header.txt";

test.skipIf(!existsSync(header))(`has Lightcast's header (needs ${header})`, async () => {
  expect(readFileSync(await written("header.csv", {rows: 0}), "utf8").trim()).toBe(readFileSync(header, "utf8").trim());
});

test("a seed decides every byte", async () => {
  const bytes = async (seed) => readFileSync(await written("seeded.csv", {rows: 50, seed}), "utf8");
  const first = await bytes(4);
  expect([(await bytes(4)) === first, (await bytes(5)) === first]).toEqual([true, false]);
});

test("has the shares of a real export", async () => {
  expect(
    await one(`select count(*) as rows, median(salary) as median, avg((salary is null)::int) as unquoted,
      avg((min_years_experience is null)::int) as noYears, avg((remote_type_name = 'Remote')::int) as remote,
      avg((remote_type_name = '[None]')::int) as unstated, count(distinct state_name) as states,
      avg((employment_type_name = 'Full-time (> 32 hours)')::int) as fullTime, min(posted) as first, max(posted) as last
      from sample`)
  ).toEqual({
    rows: 10_000,
    median: near(116_000, 3000),
    unquoted: near(0.55, 0.02),
    noYears: near(0.32, 0.02),
    remote: near(0.17, 0.015),
    unstated: near(0.78, 0.015),
    states: 51,
    fullTime: near(0.95, 0.01),
    first: "2023-10-16",
    last: "2024-10-15"
  });
});

test.each([
  ["all-but-empty rows", "title_raw is null and posted is null"],
  ["the garbled part-time label", "employment_type_name = 'Part-time (â‰¤ 32 hours)'"],
  ["placeholders", "company_name = 'Unclassified' and min_edulevels_name = 'No Education Listed'"],
  ["cities only in base64", "city_name is null and contains(decode(from_base64(city)), ', ')"],
  ["places only as coordinates", "city is null and state_name is null and (location ->> 'lat')::double > 18"],
  ["coordinates of 0, 0", "(location ->> 'lat')::double = 0"],
  ["line breaks in lists and descriptions", "contains(skills_name, chr(10)) and contains(body, chr(10))"],
  ["repeated IDs", "id in (select id from sample group by id having count(*) > 1)"]
])("has %s", async (_, condition) => {
  expect((await one(`select count(*) as rows from sample where ${condition}`)).rows).toBeGreaterThan(3);
});

test("hourly pay is already annual", async () => {
  expect(
    await one(`select count(*) > 300 as common, bool_and(salary_from % 1040 = 0 and salary_from > 15000) as annual
      from sample where original_pay_period = 'hour'`)
  ).toEqual({common: true, annual: true});
});

test("pay rises with experience and prices, and skills rise and fall", async () => {
  const late = (skill) => `avg((posted > '2024-04-15')::int) filter (contains(skills_name, '${skill}'))`;
  const found = await one(`select
    median(salary) filter (min_years_experience >= 6) / median(salary) filter (min_years_experience <= 2) as experience,
    median(salary) filter (state_name = 'California') / median(salary) filter (state_name = 'Ohio') as place,
    ${late("Large Language Modeling")} as rising, ${late("Apache Hadoop")} as falling from sample`);
  expect(found.experience).toBeGreaterThan(1.3);
  expect(found.place).toBeGreaterThan(1.1);
  expect(found.rising).toBeGreaterThan(0.6);
  expect(found.falling).toBeLessThan(0.4);
});

test("the benchmark's shape scales to any number of rows, with or without descriptions", async () => {
  const measure = async (description) =>
    one(`select count(*) as rows, coalesce(avg(length(body)), 0) as body, avg(json_array_length(skills_name)) as skills
      from read_csv(${literal(await written(`${description}.csv`, {...benchmarkShape, rows: 400, description}))})`);
  expect(await measure("long")).toEqual({rows: 400, body: near(5000, 500), skills: near(25, 1)});
  expect(await measure("none")).toEqual({rows: 400, body: 0, skills: near(25, 1)});
});
