import {execFile} from "node:child_process";
import {readFileSync, statSync, symlinkSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {askForChoices} from "../../cli/ask-choices.js";
import {checkReading} from "../../data-loaders/snapshot/check-reading.js";
import {writeSettings} from "../../project/merge-settings.js";
import {loadProject, packageRoot} from "../../project/project.js";
import {csv, newFolder, run} from "./run.js";

const titles = ["Cook", "Welder", "Nurse", "Driver", "Clerk", "Baker", "Cashier"];
const jobs = (count, row) =>
  Array.from({length: count}, (_, at) => ({title: titles[at % 7], company: `Firm ${at}`, ...row(at)}));
const file = (rows) => ({"jobs.csv": csv(rows)});

async function advice(rows) {
  const cwd = newFolder();
  writeFileSync(join(cwd, "jobs.csv"), csv(rows));
  return checkReading(await loadProject({cwd, data: ["jobs.csv"]}));
}

describe("pay", () => {
  test("is held back for a table that loses most of it, and for no other, and the log ends by saying so", async () => {
    const files = {
      "low.csv": csv(jobs(6, (at) => ({salary: at < 5 ? 4000 + at : 12_000}))),
      "fine.csv": csv(jobs(3, (at) => ({location: "Reno, NV", salary: ["$50,000", "Competitive", "$70,000"][at]})))
    };
    const {select, quality, log} = await run(files);
    expect(await select("count(salary_avg), median(salary_avg)")).toEqual([[2, 60_000]]);
    expect([quality.verdicts.pay, quality.unreadable]).toEqual(["doubtful", []]);
    expect(log).toMatch(/run job-atlas check\.\nWarning: The pay of low.csv is held back, as 5 of its 6 figures/);
    const overruled = await run(files, {holdBackPay: false});
    expect([overruled.quality.pay.quoted, overruled.quality.verdicts.pay]).toEqual([3, "guessed"]);
  });

  test("is held back where pages of unlike jobs share a figure, but not where the table is sorted by pay", async () => {
    const paged = (figures) =>
      csv(jobs(48, (at) => ({location: "Reno, NV", salary: figures[Math.floor(at / 12)] * 1000})));
    const {quality} = await run({"paged.csv": paged([60, 90, 45, 70]), "sorted.csv": paged([91, 71, 61, 46])});
    expect(quality.pay.quoted).toBe(48);
    expect(quality.warnings[0]).toMatch(/^The pay of paged.csv is held back, as very different jobs share/);
  });

  test("with no currency or place is not taken for dollars where it is too large for them", async () => {
    const {quality} = await run(file(jobs(4, (at) => ({salary: 600_000 + at}))));
    expect([quality.verdicts.pay, quality.pay.quoted]).toEqual(["doubtful", 0]);
  });

  test("is not read from a figure that a spreadsheet turned into a date", async () => {
    const {select, quality} = await run(file([{title: "Cook", salary_min: "22-12-1954", salary_max: 100_000}]));
    expect([await select("salary_avg"), quality.unreadable.length]).toEqual([[[88_900]], 1]);
  });

  test("may mix months and years where both are usual", async () => {
    const {select} = await run(
      file(
        jobs(5, (at) => ({id: at, location: "Pune, India", salary: [25_000, 400_000, 600_000, 900_000, 40_000][at]}))
      )
    );
    expect((await select("salary_avg")).flat()).toEqual([300_000, 400_000, 600_000, 900_000, 480_000]);
  });

  test("counts the monthly payments that an advert promises", async () => {
    const {select} = await run(file([{职位名称: "工程师", 工作地点: "上海", 薪资: "15-25K·14薪"}]));
    expect(await select("salary_avg, currency")).toEqual([[280_000, "CNY"]]);
  });

  test("is doubted where one quote is absurd for its occupation, and stays so in a snapshot", async () => {
    const rows = jobs(12, (at) => ({
      title: "Registered Nurse",
      location: "Reno, NV",
      salary: at ? `$${80 + at},000` : "$2,000 a month"
    }));
    const first = await run(file([...rows, {title: "Cook", salary: "$90,000 OTE"}]));
    const doubted = ["salary_avg", "where pay_doubtful order by 1"];
    expect(await first.select(...doubted)).toEqual([[24_000], [90_000]]);
    expect(await (await run([first.snapshot.parquet])).select(...doubted)).toEqual([[24_000], [90_000]]);
  });
});

describe("repeats", () => {
  const coarse = csv(Array(3).fill({title: "Cook", city: "Leeds"}));
  const named = csv(Array(3).fill({title: "Baker", company: "Tarn"}));
  test.each([
    ["auto", 4],
    ["merge", 2],
    ["keep", 6]
  ])("set to %s leave %i postings", async (repeats, postings) => {
    const {quality} = await run({"coarse.csv": coarse, "named.csv": named}, {repeats});
    expect(quality.rows.postings).toBe(postings);
  });

  test("share a link but for its tracking, whereas a careers page identifies nothing", async () => {
    const linked = (links, row) =>
      csv(links.map((link, at) => ({title: "Cook", link: `https://example.org/${link}`, ...row(at)})));
    const {quality} = await run({
      "own.csv": linked(
        ["view?jk=a&tk=1", "view?jk=a&tk=2", "view?jk=b&tk=2", "j/123456?n=1", "j/123456?n=2"],
        () => ({})
      ),
      "shared.csv": linked(Array(4).fill("careers"), (at) => ({title: titles[at % 2], location: `Town ${at}`}))
    });
    expect(quality.sources.map(({rows}) => rows.postings)).toEqual([3, 4]);
  });
});

describe("check", () => {
  test.each([
    ["bare hourly pay", jobs(5, (at) => ({location: "Reno, NV", salary: 20 + at})), [5, 45_760, "USD"]],
    ["thousands", jobs(5, (at) => ({location: "Reno, NV", salary: 110 + at})), [5, 112_000, "USD"]],
    [
      "annual pay beside its first period",
      jobs(5, (at) => ({location: "Reno, NV", salary: 50_000 + at, pay_period: "hour"})),
      [5, 50_002, "USD"]
    ],
    [
      "odd headers, one fault behind another",
      ["Leeds", "Nottingham", "Sheffield"].map((area, at) => ({"job tittle": titles[at], area, "the wage": 14 + at})),
      [3, 31_200, "GBP"]
    ]
  ])("gives advice that makes %s right", async (_, rows, right) => {
    const {verdicts, fix} = await advice(rows);
    expect(Object.values(verdicts)).toContain("doubtful");
    const {select, quality} = await run(file(rows), fix);
    expect(await select("count(salary_avg), median(salary_avg), mode(currency)")).toEqual([right]);
    expect(Object.values(quality.verdicts)).not.toContain("doubtful");
  });

  test("asks where there is a choice, and for its blanks", async () => {
    const {findings, fix} = await advice(jobs(4, (at) => ({salary: 600_000 + at})));
    const answers = ["9", "2", "inr"];
    expect([fix, await askForChoices(findings, async () => answers.shift() ?? "")]).toEqual([{}, {currency: "INR"}]);
  });

  test("leaves the configuration alone where an answer is invalid", async () => {
    const path = join(newFolder(), "job-atlas.json");
    writeFileSync(path, '{"title": "Jobs"}');
    await expect(writeSettings(path, "job-atlas.json", {currency: "RUPEES"})).rejects.toThrow("ISO code");
    expect(readFileSync(path, "utf8")).toBe('{"title": "Jobs"}');
  });

  test("leaves a configuration alone if it is not Unicode", async () => {
    const path = join(newFolder(), "job-atlas.json");
    writeFileSync(path, '{"title": "Zürich"}', "latin1");
    await expect(writeSettings(path, "job-atlas.json", {currency: "CHF"})).rejects.toThrow("not UTF-8");
    expect(readFileSync(path, "latin1")).toBe('{"title": "Zürich"}');
  });

  test.skipIf(process.platform === "win32")("keeps a configuration's symbolic link and permissions", async () => {
    const [path, link] = [join(newFolder(), "shared.json"), join(newFolder(), "job-atlas.json")];
    writeFileSync(path, "{}", {mode: 0o600});
    symlinkSync(path, link);
    await writeSettings(link, "job-atlas.json", {currency: "CHF"});
    expect([JSON.parse(readFileSync(path, "utf8")), statSync(path).mode & 0o777]).toEqual([{currency: "CHF"}, 0o600]);
  });

  test("fails when strict until --fix has mended the configuration, whose comments stay", async () => {
    const cwd = newFolder();
    writeFileSync(join(cwd, "jobs.csv"), csv(jobs(5, (at) => ({location: "Reno, NV", salary: 20 + at}))));
    const lines = ["  // Scraped weekly", '  "input": "jobs.csv" // see https://example.org'];
    writeFileSync(join(cwd, "job-atlas.json"), `{\n${lines.join("\n")}\n}\n`);
    const check = (...flags) =>
      new Promise((resolve) =>
        execFile(
          process.execPath,
          [join(packageRoot, "bin/job-atlas.js"), "check", "--strict", ...flags],
          {cwd},
          (error, stdout) => resolve({code: error?.code ?? 0, stdout})
        )
      );
    const before = await check("--json");
    expect(before.code).toBe(1);
    expect(JSON.parse(before.stdout)).toMatchObject({
      verdicts: {pay: "doubtful", places: "good", dates: "absent"},
      fix: {smallPayUnit: "hour"}
    });
    const after = await check("--fix");
    expect(after).toEqual({code: 0, stdout: expect.stringMatching(/2\d +→ +4\d,\d+ USD a year/)});
    const written = readFileSync(join(cwd, "job-atlas.json"), "utf8");
    for (const line of [...lines, '"smallPayUnit": "hour"']) expect(written).toContain(line);
  });
});
