import type {CellExample, InvalidPayReason, PayQuality} from "../../core/quality.js";
import {literal} from "../../core/sql-text.js";
import type {Database} from "../database/database.js";
import {findExamples} from "./examples.js";
import {roundedShare} from "./score.js";

type Count = "postings" | "quoted" | "described" | "imputed" | "guessed" | "predicted" | "low" | "high";

export async function payQuality(db: Database): Promise<PayQuality> {
  const [rules] = await db.rows<PayQuality["thresholds"] & {currency: string}>(
    "select * exclude (basis) from pay_rules"
  );
  const {currency, ...thresholds} = rules!;
  const {lowOutlier, highOutlier} = thresholds;
  await db.run("create view posting_pay as from row_pay semi join enriched using (row_id)");
  const [counts] = await db.rows<Record<Count, number>>(`
    select count(*) as postings, count(salary_avg) as quoted, (select ifnull(sum(postings), 0) from imputed) as imputed,
      count(*) filter (pay_origin = 'description') as described,
      (select count(salary_avg) from posting_pay where guessed_unit = 'hour') as guessed,
      count(*) filter (salary_avg is null and row_id in (select row_id from column_pay where is_predicted and not was_imputed)) as predicted,
      count(*) filter (salary_avg < ${lowOutlier}) as low, count(*) filter (salary_avg > ${highOutlier}) as high
    from enriched`);
  const {postings, quoted, described, imputed, guessed, predicted, low, high} = counts!;

  const examples = (condition: string): Promise<CellExample[]> =>
    findExamples(
      db,
      `select row_id, 'salary_avg' as "column", if(row_id in (select row_id from described_pay), '(in the description)',
        concat_ws(' ', coalesce(s.salary_avg, concat_ws(' to ', s.salary_min, s.salary_max)), s.currency, s.pay_period)) as value
      from posting_pay pay join staged s on s.rowid = row_id where ${condition}`
    );
  const invalid: PayQuality["invalid"] = [];
  const faults = await db.rows<{reason: InvalidPayReason; postings: number}>(
    "select fault as reason, count(*) as postings from posting_pay where fault is not null group by 1 order by 2 desc, 1"
  );
  for (const fault of faults) invalid.push({...fault, examples: await examples(`fault = ${literal(fault.reason)}`)});

  return {
    currency,
    quoted,
    imputed,
    unfilled: postings - quoted - imputed,
    missingShare: roundedShare(postings - quoted, postings),
    fromDescriptions: described,
    guessedHourly: guessed,
    predicted,
    byPeriod: await db.rows(`select pay_period as period, count(*) as postings, round(median(salary_avg), 2) as median
      from enriched where salary_avg is not null group by 1 order by 2 desc, 1`),
    invalid,
    currencies: await db.rows(`select currency, count(*) as postings from posting_pay
      where fault = 'other currency' group by 1 order by 2 desc, 1`),
    converted: await db.rows(`select currency, count(*) as postings, any_value(rate) as rate from posting_pay
      where fault is null and currency <> ${literal(currency)} group by 1 order by 2 desc, 1`),
    doubtful: await doubtfulPay(db),
    outliers: {
      low,
      high,
      examples: low + high > 0 ? await examples(`pay.salary_avg not between ${lowOutlier} and ${highOutlier}`) : []
    },
    thresholds
  };
}

async function doubtfulPay(db: Database): Promise<PayQuality["doubtful"]> {
  const boards = await db.rows<PayQuality["doubtful"]["boards"][number]>(`
    with figures as (
      select board, salary_avg, count(*) as postings, count(distinct company) as employers
      from enriched semi join (from doubted where reason = 'board') using (row_id) group by all
    ),
    totals as (
      select board, count(salary_avg) as quoted from enriched group by board
    )
    select board, any_value(quoted) as quoted, sum(postings)::integer as postings, count(*) as figures,
      first(salary_avg order by employers desc, salary_avg) as commonest, max(employers) as employers
    from figures join totals using (board) group by board order by 3 desc, 1`);
  const [all] = await db.rows<{postings: number}>("select count(*) as postings from doubted");
  return {postings: all!.postings, boards};
}
