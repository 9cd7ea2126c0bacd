import {readFileSync} from "node:fs";
import {join} from "node:path";
import {csvParse} from "d3-dsv";
import {describe, expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {readManifest} from "../../generator/manifest/read-manifest.js";
import {loadProject, packageRoot} from "../../project/project.js";
import {run} from "../pipeline/run.js";
import {ownNames, releases} from "./releases.js";

const storedFiles = ["job_market_processed.parquet", "clean_job_data.csv"];

async function expectWhole(fixture, file, postings, config?) {
  const db = await openDatabase();
  const stored = await db.rows(`from '${fixture.path("job_market_processed.parquet")}' order by job_id`);
  db.close();
  const {query} = await run([fixture.path(file)], config);
  expect(stored).toHaveLength(postings);
  expect(await query(`select ${Object.keys(stored[0])} from job_postings order by job_id`)).toEqual(stored);
}

describe.each(releases)("$name", (release) => {
  test.each(storedFiles)("its %s opens whole", (file) => expectWhole(release, file, 180));

  test("its manifest opens whole", async () => {
    expect(await readManifest(release.path("manifest.json"))).toMatchObject(release.json("manifest.json"));
  });

  test("its configuration keeps every setting", async () => {
    expect((await loadProject({cwd: release.project("config")})).config).toMatchObject(release.config);
  });
});

describe("a project with its own url, metro, province and closed_date", () => {
  test("keeps the values of its raw input", async () => {
    const rows = csvParse(readFileSync(ownNames.path("jobs.csv"), "utf8"));
    const {select} = await run([ownNames.path("jobs.csv")], ownNames.config);
    expect(await select("job_id, url, metro, province, closed_date", "order by substr(job_id, 2)::integer")).toEqual(
      rows.map((row) => [row.id, row.url || null, row.Zone, row.province, row.closed_date || null])
    );
  });

  test.each(storedFiles)("opens its %s whole with its configuration", (file) =>
    expectWhole(ownNames, file, 48, ownNames.config)
  );

  test.each(storedFiles)("opens its %s whole with no configuration", (file) => expectWhole(ownNames, file, 48));
});

test("a mapping's SQL still gets a plain number from a cell that is formatted as money", async () => {
  const file = join(packageRoot, "test/fixtures/cases/pounds-by-format.xlsx");
  const columns = {salary: "try_cast(salary as double) * 2"};
  expect(await (await run([file], {columns})).select("median(salary_avg)")).toEqual([[90_000]]);
});
