import {cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {describe, expect, test} from "vitest";
import {addToHistory} from "../../data-loaders/snapshot/add-to-history.js";
import {withPostings} from "../../data-loaders/snapshot/with-postings.js";
import {dateInName} from "../../data-loaders/steps/lifetimes/date-exports.js";
import {findSeries} from "../../data-loaders/steps/lifetimes/find-series.js";
import {packageRoot} from "../../project/project.js";
import {dayOf, expectedDates, openOn, plantJobs, rowOf} from "./planted-exports.js";
import {csv, newFolder, run} from "./run.js";

const jobs = plantJobs();
const dates = "job_id, first_seen, last_seen, closed_date";
const exportOn = (day, toRow = rowOf) => csv(openOn(jobs, day).map(toRow));
const named = (days, toRow = rowOf) =>
  Object.fromEntries(days.map((day) => [`jobs-${dayOf(day)}.csv`, exportOn(day, toRow)]));
const kept = (cwd) => readdirSync(join(cwd, "history")).filter((name) => name.endsWith(".parquet"));

/** What a successful build does to the history. */
async function keep(cwd, files, config = {}) {
  const result = await run(files, {history: "history", ...config}, cwd);
  return {...result, added: await addToHistory(result.project, result.snapshot)};
}

describe("a series of input files", () => {
  test("gives the planted dates, counts and times open", async () => {
    const many = plantJobs({perDay: 30});
    const days = [0, 7, 14, 21, 28, 35, 42, 49, 56];
    const files = Object.fromEntries(days.map((day) => [`jobs-${dayOf(day)}.csv`, csv(openOn(many, day).map(rowOf))]));
    const {select, project} = await run(files, {repeats: "keep"});
    expect(await select(dates)).toEqual(expectedDates(many, days));
    await withPostings(project, async (db) => {
      const counts = await db.rows(`from open_postings(['${dayOf(49)}', '${dayOf(56)}'])`);
      const [before, now] = [openOn(many, 49), openOn(many, 56)];
      const opened = now.filter((job) => !before.includes(job)).length;
      expect(counts[1]).toEqual({
        day: dayOf(56),
        open: now.length,
        new: opened,
        closed: before.length + opened - now.length
      });
      const [nurse, welder] = await db.rows("from time_open(title) order by label");
      expect(Math.abs(nurse.days - 14)).toBeLessThanOrEqual(2);
      expect(Math.abs(welder.days - 35)).toBeLessThanOrEqual(4);
      expect(welder.low < welder.days && welder.days < welder.high).toBe(true);
    });
  });

  test("follows postings with no ID, dates exports by a column, and keeps the latest pay", async () => {
    const toRow = (day) => (job) => {
      const {job_id, salary, ...row} = rowOf(job);
      return {...row, company: `Firm ${job_id}`, salary: salary + day, scraped_at: dayOf(day)};
    };
    const {select} = await run({"a.csv": exportOn(0, toRow(0)), "b.csv": exportOn(7, toRow(7))});
    expect(await select("lower(company[6:]), first_seen, last_seen, closed_date", "order by 1")).toEqual(
      expectedDates(jobs, [0, 7])
    );
    expect(await select("distinct salary_avg % 500", `where closed_date is null`)).toEqual([[7]]);
  });

  test("closes nothing where each file holds one month's postings, or closeMissing is off", async () => {
    const month = (from) => csv(jobs.filter(({posted}) => posted >= from && posted <= from + 30).map(rowOf));
    const nothing = [[0, 0]];
    const counts = "count(first_seen), count(closed_date)";
    expect(await (await run({"jan.csv": month(0), "feb.csv": month(30)})).select(counts)).toEqual(nothing);
    expect(await (await run(named([0, 7]), {closeMissing: false})).select(counts)).toEqual(nothing);
  });

  const nyc = ["nyc-jobs.csv", "nyc-jobs-2019-07-23.csv.zip"].map((name) => resolve("../shared/data", name));
  test.skipIf(!existsSync(nyc[0]))("finds what closed between the two NYC files", async () => {
    const {select} = await run(nyc);
    expect(await select("first_seen, last_seen, closed_date, count(*)", "group by all order by all")).toEqual([
      ["2019-07-23", "2019-07-23", "2019-12-17", 1014],
      ["2019-07-23", "2019-12-17", null, 677],
      ["2019-12-17", "2019-12-17", null, 984]
    ]);
  });
});

describe("which exports are one search", () => {
  const listing = (name, day, some) => ({
    export: 0,
    name,
    day,
    isDamaged: false,
    postings: new Map(some.map(({at, posted}) => [at, posted]))
  });
  const search = (name, day, finds = () => true) => listing(name, day, openOn(jobs, day).filter(finds));
  const closers = (...listings) =>
    findSeries(listings).map(({whole}) => whole.map(({name, day}) => name + day).join(" "));
  const [a, b] = [({at}) => at % 10 < 6, ({at}) => at % 10 >= 4];

  test("a search does not continue another that it overlaps", () => {
    expect(closers(search("a", 0, a), search("b", 0, b), search("a", 7, a))).toEqual(["a0 a7", "b0"]);
    expect(closers(search("a", 0, a), search("b", 7, b))).toEqual(["a0", "b7"]);
  });

  test("one file may take the place of several", () => {
    const [series, other] = findSeries([search("a", 0, a), search("b", 0, b), search("all", 7)]);
    expect([new Set(series.listings).size, other]).toEqual([3, undefined]);
  });

  test("an export that is cut short is passed over, until the list stays small", () => {
    const cut = (day, share) => listing("cut", day, openOn(jobs, day).slice(0, share * openOn(jobs, day).length));
    expect(closers(search("a", 0), cut(3, 0.75), cut(7, 0.3), search("a", 14))).toEqual(["a0 a14"]);
    expect(closers(search("a", 0), ...[3, 7, 10].map((day) => search("a", day, ({at}) => at % 3 === 0)))).toEqual([
      "a0 a10"
    ]);
  });

  test("a search of the last week's postings closes none", () => {
    expect(closers(...[0, 3].map((day) => search("a", day, ({posted}) => posted > day - 7)))).toEqual(["a0", "a3"]);
  });
});

test.each([
  ["jobs_20240305T0900.csv", "2024-03-05"],
  ["2024/03/05/jobs.csv", "2024-03-05"],
  ["jobs 05-03-2024.csv", "2024-03-05"],
  ["jobs_5_March_2024.xlsx", "2024-03-05"],
  ["2024-02-01_to_2024-03-05.csv", "2024-03-05"],
  ["jobs March 5, 2024.csv", "2024-03-05"],
  ["jobs-2024-03.csv", undefined],
  ["batch 12345678.csv", undefined]
])("the date in %s is %s", (name, date) => expect(dateInName(name, "2024-03-04", "auto")).toBe(date));

describe("what the source says", () => {
  test("Lightcast's EXPIRED, or else its DURATION", async () => {
    const row = (ID, EXPIRED, DURATION) => ({
      ID,
      TITLE_RAW: `Cook ${ID}`,
      COMPANY_RAW: "Fern",
      POSTED: "6/2/2024",
      EXPIRED,
      DURATION
    });
    const {select} = await run({"l.csv": csv([row("a", "6/20/2024", 18), row("b", "", 5), row("c", "", "")])});
    expect(await select(dates)).toEqual([
      ["a", "2024-06-02", "2024-06-20", "2024-06-20"],
      ["b", "2024-06-02", "2024-06-07", "2024-06-07"],
      ["c", "2024-06-02", "2024-06-20", null]
    ]);
  });

  test("a closing date after the export is only a plan", async () => {
    const row = (id, posted, closeDate) => ({id, title: `Cook ${id}`, company: "Fern", posted, closeDate});
    const {select} = await run({
      "jobs.csv": csv([row("a", "2024-05-01", "2024-05-20"), row("b", "2024-06-01", "2024-06-20")])
    });
    expect(await select("closed_date")).toEqual([["2024-05-20"], [null]]);
  });
});

describe("the history", () => {
  test("takes exports in any order, each once, and stores a posting once", async () => {
    const cwd = newFolder();
    const toRow = (day) => (job) => ({
      ...rowOf(job),
      notes: Math.sin(job.at).toString(36).repeat(3) + Math.tan(job.at),
      views: day,
      scraped_at: dayOf(day)
    });
    const download = (day) => ({"postings.csv": exportOn(day, toRow(day))});
    const config = {repeats: "keep"};
    for (const day of [7, 0]) expect((await keep(cwd, download(day), config)).added).toBe(1);
    const [first, again] = [await keep(cwd, download(8), config), await keep(cwd, download(8), config)];
    expect([again.added, again.snapshot.key]).toEqual([0, first.snapshot.key]);
    expect((await keep(cwd, {"copy.csv": download(8)["postings.csv"]}, config)).added).toBe(0);
    const [, whole, next] = kept(cwd).map((name) => statSync(join(cwd, "history", name)).size);
    expect(next).toBeLessThan(whole / 2);

    const alone = await run([], {history: "history", extraColumns: {views: {type: "integer"}}, ...config}, cwd);
    expect(alone.snapshot.synthetic).toBe(false);
    expect(await alone.select(dates)).toEqual(expectedDates(jobs, [0, 7, 8]));
    expect(await alone.select("bool_and(views = last_seen - date '2024-01-01')")).toEqual([[true]]);
  });

  test("loses and closes nothing on an empty, broken or truncated export, or a killed build", async () => {
    const cwd = newFolder();
    const config = {repeats: "keep"};
    await keep(cwd, named([0]), config);
    writeFileSync(join(cwd, "history", `${dayOf(3)}-abc.parquet.unfinished`), "PAR1");
    await expect(keep(cwd, {"bad.csv": ""}, config)).rejects.toThrow("empty");
    const text = exportOn(7);
    const counts = [[openOn(jobs, 0).length, 0]];
    for (const cut of [text.slice(0, text.indexOf("\n") + 1), text.slice(0, -20)]) {
      const {select, log} = await keep(cwd, {[`jobs-${dayOf(7)}.csv`]: cut}, config);
      expect(await select("count_if(first_seen = '2024-01-01'), count(closed_date)")).toEqual(counts);
      expect(log).toMatch(/Warning: .*(cut short|cannot keep)/);
    }
    const {select} = await keep(cwd, named([7]), config);
    expect(await select(dates)).toEqual(expectedDates(jobs, [0, 7]));
  });

  test("outlives a renamed column and its setting", async () => {
    const cwd = newFolder();
    const toOld = (job) => (({title, ...row}) => ({...row, what: title}))(rowOf(job));
    await keep(cwd, named([0], toOld), {columns: {title: "what"}, repeats: "keep"});
    expect(await (await keep(cwd, named([7]), {repeats: "keep"})).select(dates)).toEqual(expectedDates(jobs, [0, 7]));
  });

  test("of format 1 opens whole, and names a file that is missing or damaged", async () => {
    const cwd = newFolder();
    cpSync(join(packageRoot, "test/fixtures/history-1"), join(cwd, "history"), {recursive: true});
    const open = () => run([], {history: "history"}, cwd);
    const expected = JSON.parse(readFileSync(join(cwd, "history/expected.json"), "utf8"));
    expect(await (await open()).select(`${dates}, title, salary_avg`)).toEqual(expected);
    const [first] = kept(cwd);
    writeFileSync(join(cwd, "history", first), "PAR1");
    await expect(open()).rejects.toThrow(`${first} is damaged`);
    rmSync(join(cwd, "history", first));
    await expect(open()).rejects.toThrow(first.slice(10));
  });
});
