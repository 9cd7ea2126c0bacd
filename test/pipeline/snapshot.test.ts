import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync} from "node:fs";
import {dirname, join} from "node:path";
import {expect, test} from "vitest";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {writeOutputs} from "../../data-loaders/exports/write-outputs.js";
import {csv, newFolder, run} from "./run.js";

const jobs = (salary: number) => ({"jobs.csv": `title,salary\nCook,${salary}\nBaker,\n`});

test("uses the sample where there is no input, and says so from the cache too", async () => {
  const folder = newFolder();
  const [first, second] = [await run([], {}, folder), await run([], {title: "Renamed"}, folder)];
  expect(first.log).toMatch(/synthetic[^]*Lightcast layout/);
  expect([second.log, second.steps, second.snapshot.synthetic]).toEqual([first.log, [], true]);
  const described = await first.query("describe job_postings");
  expect(described.map((row) => [row.column_name, row.column_type])).toEqual(
    columnsOf(builtInFields).map(({name, type}) => [name, type])
  );
  expect(
    await first.query(`select count(*) as texts from '${first.snapshot.requirements}' join job_postings using (job_id)`)
  ).toEqual([{texts: 5000}]);
});

test("runs again when one salary or a threshold changes, or the cache is damaged", async () => {
  const folder = newFolder();
  await run(jobs(41000), {}, folder);
  const changed = await run(jobs(42000), {}, folder);
  expect(await changed.select("max(salary_avg)")).toEqual([[42000]]);
  rmSync(changed.snapshot.parquet);
  expect(await (await run(jobs(42000), {}, folder)).select("max(salary_avg)")).toEqual([[42000]]);
  const stricter = await run(jobs(42000), {thresholds: {minSalary: 45000}}, folder);
  expect(await stricter.select("max(salary_avg)")).toEqual([[null]]);
});

test("lets builds run at once, prunes only old entries, and holds cached data to the gates", async () => {
  const folder = newFolder();
  const entries = join(folder, ".job-atlas", "snapshots");
  for (const hours of [2, 3, 4, 5, 6]) {
    const time = new Date(Date.now() - hours * 3_600_000);
    mkdirSync(join(entries, `old-${hours}`), {recursive: true});
    utimesSync(join(entries, `old-${hours}`), time, time);
  }
  const [a, b] = await Promise.all([run(jobs(41000), {}, folder), run(["jobs.csv"], {}, folder)]);
  expect(a.snapshot).toEqual(b.snapshot);
  expect(existsSync(a.snapshot.parquet)).toBe(true);
  expect(readdirSync(dirname(a.snapshot.folder)).sort()).toEqual([a.snapshot.key, "old-2", "old-3", "old-4", "old-5"]);

  await run(["jobs.csv"], {qualityGates: {minPostings: 2, maxMissingPayShare: 0.5}}, folder);
  await expect(run(["jobs.csv"], {qualityGates: {minPostings: 3, maxMissingPayShare: 0.4}}, folder)).rejects.toThrow(
    /minPostings is 3, but the number of postings is 2\.\nqualityGates.maxMissingPayShare is 0.4, but .* is 0.5/
  );
});

test("reads its own Parquet and CSV back as the very same postings", async () => {
  const titles = [
    '=HYPERLINK("x")',
    "'=quoted",
    "</script>${x}'); drop table",
    "-Senior Cook",
    "R&amp;amp;D Lead",
    "Baker",
    "Baker",
    "Vet"
  ];
  const places = ["Reno, NV", "Remote", "Toronto, ON, Canada", "California", "Tinyplace, TX", "", "", "Remote (US)"];
  const twin = {"Business Title": "Clerk", Agency: "TAX OFFICE", "Posting Date": "2024-06-02"};
  const first = await run({
    "jobs.csv": csv(
      titles.map((title, index) => ({
        title,
        company: index % 2 ? "@Home 4.1 4.2" : "",
        location: places[index],
        salary: index < 5 ? `From US$2${index}.33 an hour` : "",
        description: index < 3 ? "SQL, C++ and 3-5 years of experience. A PhD is a plus." : ""
      }))
    ),
    "nyc.csv": csv([
      {"Job ID": 1, ...twin},
      {"Job ID": 2, ...twin}
    ])
  });
  expect(first.quality.pay).toMatchObject({quoted: 5, imputed: 5});
  const out = newFolder();
  await writeOutputs(first.project, first.snapshot, out);
  for (const name of ["job_market_processed.parquet", "clean_job_data.csv"]) {
    const again = await run([join(out, name)]);
    expect(await again.query("from job_postings")).toEqual(await first.query("from job_postings"));
    expect(readFileSync(again.snapshot.parquet).equals(readFileSync(first.snapshot.parquet))).toBe(true);
  }
});
