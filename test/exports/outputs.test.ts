import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, beforeAll, expect, it} from "vitest";
import {toCsv} from "../../core/csv.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {writeOutputs} from "../../data-loaders/exports/write-outputs.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject} from "../../project/project.js";
import {listLeafPaths} from "../../project/written-files.js";

const cwd = mkdtempSync(join(tmpdir(), "job-atlas-outputs-"));
const out = join(cwd, "out");
const db = await openDatabase();
const titles = ['=HYPERLINK("http://example.com")', "'=quoted", "+Cook", "@Clerk", "'); drop table x", "Data Analyst"];
const project = await loadProject({cwd});
const snapshotOf = async (path) => loadSnapshot(await loadProject({cwd, data: [path]}));
const postings = (path) => db.rows(`from '${path}' order by job_id`);
let snapshot;

beforeAll(async () => {
  const rows = Array.from({length: 5100}, (_, n) =>
    [
      `j${n}`,
      `"${titles[n % 6].replaceAll('"', '""')}"`,
      `Firm ${n % 7}`,
      ['"Austin, TX"', "", "Remote"][n % 3],
      n === 1 ? "<img src=x>|[a](b1)" : n % 2 ? "" : 50_000 + n,
      '"SQL, Excel"'
    ].join(",")
  );
  writeFileSync(
    join(cwd, "jobs.csv"),
    ["id,title,company,location,salary,skills", ...rows, "=short,row", ""].join("\n")
  );
  snapshot = await snapshotOf("jobs.csv");
  await writeOutputs(project, snapshot, out);
});

afterAll(() => {
  db.close();
  rmSync(cwd, {recursive: true});
});

it("writes every file, with the same bytes each time", async () => {
  await writeOutputs(project, snapshot, join(cwd, "again"));
  const tables = ["companies", "industries", "job_postings_fact", "locations"];
  expect(listLeafPaths(out)).toEqual([
    "clean_job_data.csv",
    "data_schema.json",
    "job_market_processed.parquet",
    "job_market_sample.csv",
    "processing_report.md",
    "quality.json",
    "rejected_rows.csv",
    ...tables.map((name) => `relational_tables/${name}.parquet`)
  ]);
  const differing = listLeafPaths(out).filter(
    (name) => !readFileSync(join(out, name)).equals(readFileSync(join(cwd, "again", name)))
  );
  expect(differing).toEqual([]);
});

it("guards formulas in its CSV files as toCsv does", async () => {
  const all = await db.rows(`select distinct title from '${snapshot.parquet}' order by all`);
  writeFileSync(join(cwd, "titles.csv"), toCsv(all));
  const written = (path) =>
    db.rows(`select distinct title from read_csv('${path}', header = true, quote = '"') order by all`);
  expect(await written(join(out, "clean_job_data.csv"))).toEqual(await written(join(cwd, "titles.csv")));
  for (const name of ["clean_job_data.csv", "job_market_sample.csv", "rejected_rows.csv"]) {
    expect(readFileSync(join(out, name), "utf8")).not.toMatch(/(^|,)"?[=+@]/m);
  }
});

it.each(["out/clean_job_data.csv", "out"])("gives the same postings when %s is the input", async (path) => {
  expect(await postings((await snapshotOf(path)).parquet)).toEqual(await postings(snapshot.parquet));
});

it("draws 5,000 distinct postings for the sample", async () => {
  const drawn = `select count(*) as n, count(distinct job_id) as ids from '${out}/job_market_sample.csv'`;
  expect(await db.rows(drawn)).toEqual([{n: 5000, ids: 5000}]);
});

it("writes relational tables that join back to the snapshot", async () => {
  const table = (name) => `'${out}/relational_tables/${name}.parquet'`;
  const joined = await db.rows(`
    select * exclude (company_id, location_id, industry_id) from ${table("job_postings_fact")}
    join ${table("companies")} using (company_id)
    join ${table("locations")} using (location_id)
    join ${table("industries")} using (industry_id)
    order by job_id`);
  expect(joined).toEqual(await postings(snapshot.parquet));
});

it("reports the row sum, and an unreadable cell as plain text with its row", () => {
  const report = readFileSync(join(out, "processing_report.md"), "utf8");
  expect(report).toContain("5,101 rows read = 5,100 postings + 0 duplicates + 0 empty + 1 rejected.");
  expect(report).toContain("row 3: \\<img src=x\\>\\|\\[a\\](b1)");
  expect(report).not.toMatch(/undefined|NaN/);
});
