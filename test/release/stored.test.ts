import {readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {readManifest} from "../../generator/manifest/read-manifest.js";
import {loadProject} from "../../project/project.js";
import {run} from "../pipeline/run.js";
import {released, releasedConfig, releasedProject} from "./release-1.js";

test.each(["job_market_processed.parquet", "clean_job_data.csv"])(
  "the first release's %s opens whole",
  async (file) => {
    const db = await openDatabase();
    const stored = await db.rows(`from '${join(released, "job_market_processed.parquet")}' order by job_id`);
    db.close();
    const {query} = await run([join(released, file)]);
    expect(stored).toHaveLength(180);
    expect(await query(`select ${Object.keys(stored[0])} from job_postings order by job_id`)).toEqual(stored);
  }
);

test("the first release's manifest opens whole", async () => {
  const file = join(released, "manifest.json");
  expect(await readManifest(file)).toMatchObject(JSON.parse(readFileSync(file, "utf8")));
});

test("the first release's configuration keeps every setting", async () => {
  expect((await loadProject({cwd: releasedProject("released-config")})).config).toMatchObject(releasedConfig);
});

test("a mapping's SQL still gets a plain number from a cell that is formatted as money", async () => {
  const file = join(released, "../cases/pounds-by-format.xlsx");
  const columns = {salary: "try_cast(salary as double) * 2"};
  expect(await (await run([file], {columns})).select("median(salary_avg)")).toEqual([[90_000]]);
});
