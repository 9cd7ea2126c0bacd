import fc from "fast-check";
import {expect, test} from "vitest";
import {csv, run} from "./run.js";

const amount = fc.oneof(
  fc.constantFrom("", "0", "-1", "DOE", "€50,000", "$40K-$90K", "Up to $30 an hour"),
  fc.integer({min: 5, max: 90}),
  fc.integer({min: 5000, max: 1_200_000})
);
const posting = fc.record({
  title: fc.constantFrom("Cook", "Senior Nurse", "Data Analyst", "", "N/A"),
  industry: fc.constantFrom("Software", "Mining", "MINING", ""),
  location: fc.constantFrom("Reno, NV", "Remote", "Paris, France", ""),
  date: fc.constantFrom("2024-06-02", "3/4/2024", "25/4/2024", "never", ""),
  salary: amount,
  min_salary: amount,
  max_salary: amount,
  pay_period: fc.constantFrom("", "year", "hour", "month"),
  job_type: fc.constantFrom("Full-time", "Contract", "")
});

/** Rows that are duplicates are copies, as between duplicates that differ the first is kept by design. */
const tables = fc
  .array(fc.tuple(posting, fc.boolean(), fc.integer({min: 1, max: 3})), {minLength: 60, maxLength: 120})
  .map((rows) =>
    rows.flatMap(([row, hasId, copies], index) =>
      Array(copies).fill({...row, id: hasId ? `j${index}` : "", company: `Firm ${index}`})
    )
  )
  .chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, {minLength: rows.length})));

// Random amounts are mostly out of bounds, which would hold back all pay.
const config = {holdBackPay: false};

test("rows add up, their order changes nothing, pay lies within its range, and imputing leaves quotes alone", async () => {
  const property = fc.asyncProperty(tables, async ([rows, shuffled]) => {
    const [first, second] = await Promise.all([
      run({"jobs.csv": csv(rows)}, config),
      run({"jobs.csv": csv(shuffled)}, config)
    ]);
    const postings = await first.query("from job_postings");
    const {read, duplicates, empty, rejected} = first.quality.rows;
    expect([read, postings.length + duplicates + empty + rejected]).toEqual([rows.length, rows.length]);
    expect(rejected).toBe(rows.filter(({title}) => title === "" || title === "N/A").length);
    expect(new Set(postings.map(({job_id}) => job_id)).size).toBe(postings.length);
    expect(await second.query("from job_postings")).toEqual(postings);
    expect(second.quality.imputation).toEqual(first.quality.imputation);

    expect(first.quality.pay.quoted * first.quality.pay.imputed).toBeGreaterThan(0);
    for (const {salary_min: low, salary_avg: pay, salary_max: high, ...rest} of postings) {
      if (pay === null) {
        expect([low, high, rest.salary_source]).toEqual([null, null, "imputed"]);
      } else {
        expect(Number(low ?? pay) <= Number(pay) && Number(pay) <= Number(high ?? pay)).toBe(true);
        expect(rest).toMatchObject({salary_avg_imputed: pay, salary_source: "quoted", imputation_level: null});
      }
    }
  });
  await fc.assert(property, {seed: 3, numRuns: 4, endOnFailure: true});
});
