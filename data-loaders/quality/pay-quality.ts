import type {CellExample, InvalidPayReason, PayQuality} from "../../core/quality.js";
import {literal} from "../../core/sql-text.js";
import type {Config} from "../../project/config.js";
import type {Database} from "../database/database.js";
import {findExamples} from "./examples.js";
import {shareOf} from "./score.js";

export async function payQuality(db: Database, thresholds: Config["thresholds"]): Promise<PayQuality> {
  const {minSalary, maxSalary, lowOutlier, highOutlier} = thresholds;
  await db.run("create view posting_pay as from row_pay semi join enriched using (row_id)");
  const [counts] = await db.rows<Record<"postings" | "quoted" | "imputed" | "low" | "high", number>>(`
    select count(*) as postings, count(salary_avg) as quoted, (select count(*) from imputed) as imputed,
      count(*) filter (salary_avg < ${lowOutlier}) as low, count(*) filter (salary_avg > ${highOutlier}) as high
    from enriched`);
  const {postings, quoted, imputed, low, high} = counts!;

  const examples = (condition: string): Promise<CellExample[]> =>
    findExamples(
      db,
      `select row_id, 'salary_avg' as "column",
        concat_ws(' ', coalesce(s.salary_avg, concat_ws(' to ', s.salary_min, s.salary_max)), s.currency, s.pay_period) as value
      from posting_pay pay join staged s on s.rowid = row_id where ${condition}`
    );
  const invalid: PayQuality["invalid"] = [];
  const faults = await db.rows<{reason: InvalidPayReason; postings: number}>(
    "select fault as reason, count(*) as postings from posting_pay where fault is not null group by 1 order by 2 desc, 1"
  );
  for (const fault of faults) invalid.push({...fault, examples: await examples(`fault = ${literal(fault.reason)}`)});

  return {
    currency: "USD",
    quoted,
    imputed,
    unfilled: postings - quoted - imputed,
    missingShare: shareOf(postings - quoted, postings),
    byPeriod: await db.rows(`select pay_period as period, count(*) as postings, round(median(salary_avg), 2) as median
      from enriched where salary_avg is not null group by 1 order by 2 desc, 1`),
    invalid,
    currencies: await db.rows(`select currency, count(*) as postings from posting_pay
      where fault = 'other currency' group by 1 order by 2 desc, 1`),
    outliers: {
      low,
      high,
      examples: low + high > 0 ? await examples(`pay.salary_avg not between ${lowOutlier} and ${highOutlier}`) : []
    },
    thresholds: {minSalary, maxSalary, lowOutlier, highOutlier}
  };
}
