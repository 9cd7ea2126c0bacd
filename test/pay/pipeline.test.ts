import {join} from "node:path";
import {expect, test} from "vitest";
import {processPostings} from "../../data-loaders/exports/process-postings.js";
import {publishedQuality} from "../../data-loaders/publish/published-quality.js";
import {csv, newFolder, run} from "../pipeline/run.js";

const numbered = (rows: object[], from = 1001) => csv(rows.map((row, at) => ({id: from + at, title: "Clerk", ...row})));
const many = (count: number, row: (at: number) => object) => Array.from({length: count}, (_, at) => row(at));

test("a British file is in pounds: converted at a rate, never relabelled, and the same when read back", async () => {
  const cases: [object, unknown[]][] = [
    [{salary: "£45k pa"}, [45000, "year", "column"]],
    [{salary: "52000"}, [52000, "year", "column"]],
    [{salary: "£12 - £14"}, [27040, "hour", "column"]],
    [{salary: "55.000 € brutto/Jahr"}, [44000, "year", "column"]],
    [{salary: "$90,000"}, [null, null, null]],
    [{salary: "£9,000"}, [null, null, null]],
    [{salary: "£38,000", description: "Salary: £99,000"}, [38000, "year", "column"]],
    [{salary: "Competitive", description: "<p>Salary: £30,000 to £34,000</p>"}, [32000, "year", "description"]],
    [{salary: "41234", salary_is_predicted: 1}, [null, null, null]]
  ];
  const rows = cases.map(([row]) => ({location: "Leeds, UK", company: "Hays", site: "North Wing", ...row}));
  const config = {exchangeRates: {EUR: 0.8}, thresholds: {minSalary: 10_000}};
  const first = await run({"jobs.csv": numbered(rows)}, config);
  expect(await first.select("salary_avg, pay_period, pay_origin")).toEqual(cases.map(([, pay]) => pay));
  expect(await first.select("distinct currency, board, is_staffing")).toEqual([["GBP", null, true]]);
  expect(first.quality.pay).toMatchObject({
    converted: [{currency: "EUR", postings: 1, rate: 0.8}],
    currencies: [{currency: "USD", postings: 1}],
    guessedHourly: 1,
    fromDescriptions: 1,
    predicted: 1,
    thresholds: {minSalary: 10_000, highOutlier: 300_000}
  });
  for (const said of [
    "Pay is in GBP",
    '{"exchangeRates":{"USD":"…"}}',
    "1 posting is taken to be hourly",
    "as predicted"
  ])
    expect([...first.quality.notes, ...first.quality.warnings].join()).toContain(said);

  const out = join(newFolder(), "out");
  await processPostings(first.project, out);
  const again = await run([join(out, "clean_job_data.csv")]);
  expect(await again.query("from job_postings")).toEqual(await first.query("from job_postings"));
});

test("rupees have bounds of their own, and descriptions can be left alone", async () => {
  const {select, quality} = await run(
    {
      "a.csv": numbered([{salary: "4-6 Lacs PA"}, {salary: "1 Cr"}, {salary: "₹500"}, {description: "CTC: 8 LPA"}]),
      "b.csv": numbered([{"Salary (LPA)": 7.5}, {"Salary (LPA)": 12}], 2001)
    },
    {payInDescriptions: false}
  );
  expect(quality.pay.currency).toBe("INR");
  expect((await select("salary_avg")).flat()).toEqual([500_000, 10_000_000, null, null, 750_000, 1_200_000]);
});

test("doubts a board's default and bands, but not round pay, a low-paid board or a public scale", async () => {
  const on = (via: string, count: number, salary: (at: number) => number) =>
    many(count, (at) => ({job_via: `via ${via}`, company: `Firm ${at}`, salary: salary(at)}));
  const usual = (at: number) => (at % 5 === 0 ? 100_000 : 45_000 + ((at * 37) % 190) * 500);
  const {select, quality} = await run({
    "jobs.csv": numbered([
      ...on("LinkedIn", 300, usual),
      ...on("Indeed", 300, (at) => usual(at + 300)),
      ...on("Reno, NV - Geebo", 30, () => 49_920),
      ...on("Ladders", 60, (at) => [72_250, 91_250, 125_250][at % 3]!),
      ...on("Craigslist", 120, (at) => 24_000 + (at % 4) * 1000),
      ...on("USAJOBS", 40, () => 112_015)
    ])
  });
  expect(await select("board, count(*)", "where pay_doubtful group by 1 order by 1")).toEqual([
    ["Geebo", 30],
    ["Ladders", 60]
  ]);
  expect(quality.score.parts.find(({name}) => name === "pay")!.share).toBeCloseTo(760 / 850, 3);
  expect(quality.pay.doubtful.boards).toMatchObject([
    {board: "Ladders", postings: 60},
    {board: "Geebo", postings: 30}
  ]);
  for (const withheld of ["board", "salary_avg"])
    expect(JSON.stringify(publishedQuality(quality, [withheld], quality.pay.thresholds))).not.toMatch(/Geebo|49920/);
});

test("uses the middle of a range whose average only repeats an end, says so, and can be overruled", async () => {
  const ranged = (average) =>
    csv(
      [40, 50, 60].map((low, id) => ({
        id,
        title: "Nurse",
        salary_min: low * 1000,
        salary_max: low * 1200,
        salary_avg: average(low)
      }))
    );
  for (const [end, times] of Object.entries({top: 1200, bottom: 1000})) {
    const {select, log} = await run({"jobs.csv": ranged((low) => low * times)});
    expect((await select("salary_avg")).flat()).toEqual([44_000, 55_000, 66_000]);
    expect(log).toContain(`Warning: jobs.csv: salary_avg only repeats the ${end} of each range`);
  }
  const chosen = await run({"jobs.csv": ranged((low) => low * 1200)}, {columns: {salary_avg: "salary_avg"}});
  expect((await chosen.select("salary_avg")).flat()).toEqual([48_000, 60_000, 72_000]);
  const believed = await run({"jobs.csv": ranged((low) => low * 1050)});
  expect((await believed.select("salary_avg")).flat()).toEqual([42_000, 52_500, 63_000]);
});

test("publishes no bound that came from withheld pay", async () => {
  const rows = [610, 720, 830, 940].map((pay, id) => ({id, title: "Nurse", salary: `₹${pay},000`}));
  const {quality, project} = await run({"jobs.csv": csv(rows)}, {thresholds: {minSalary: 5000}});
  const published = publishedQuality(quality, ["salary_avg"], project.config.thresholds);
  expect(quality.pay.thresholds.highOutlier).not.toBe(500_000);
  expect(published.pay.thresholds).toEqual({minSalary: 5000, maxSalary: 1e6, lowOutlier: 20_000, highOutlier: 500_000});
  expect(JSON.stringify(published)).not.toMatch(/\b(?:5,?000,?000|[6-9]\d\d,?000)\b/);
});

test("suggests no bound on a site that withholds pay", async () => {
  const rows = [61, 72, 83, 94].map((pay, id) => ({id, title: "Nurse", salary: `$${pay},000,000 a year`}));
  const {quality} = await run({"jobs.csv": csv(rows)});
  const adviceWith = (withheld) => {
    const {findings, warnings} = publishedQuality(quality, withheld, quality.pay.thresholds);
    return [findings, warnings].map((part) => JSON.stringify(part).includes("maxSalary"));
  };
  expect(adviceWith([])).toEqual([true, true]);
  expect(adviceWith(["salary_avg"])).toEqual([false, false]);
});
