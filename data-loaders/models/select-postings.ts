import type {TrainingData} from "../../core/models.js";
import type {Database} from "../database/database.js";
import {maskedColumnSql, fieldColumnsOf} from "../fields/field.js";
import {builtInFields} from "../fields/index.js";

export type PostingCounts = Pick<TrainingData, "postings" | "quoted" | "doubtful" | "outliers">;

/** Creates the view `model_postings`, in which `hidden` columns, doubtful pay and outliers are null. */
export async function selectPostings(
  db: Database,
  hidden: readonly string[],
  {lowOutlier, highOutlier}: {lowOutlier: number; highOutlier: number}
): Promise<PostingCounts> {
  await db.run(`
    create or replace temp view judged_postings as
    select
      ${visibleColumns(hidden)},
      case
        when pay_doubtful then 'doubtful'
        when salary_avg not between ${lowOutlier} and ${highOutlier} then 'outlier'
      end as left_out
    from job_postings;

    create or replace temp view model_postings as
    select * replace (if(left_out is null, salary_avg, null) as salary_avg) from judged_postings`);
  const [counts] = await db.rows<PostingCounts>(`
    select
      count(*) as postings,
      count(salary_avg) as quoted,
      count(salary_avg) filter (left_out = 'doubtful') as doubtful,
      count(salary_avg) filter (left_out = 'outlier') as outliers
    from judged_postings`);
  return counts!;
}

/** job_id stays even if hidden, to join postings to their requirement text. It never reaches models.json. */
function visibleColumns(hidden: readonly string[]): string {
  return fieldColumnsOf(builtInFields)
    .map(({name, type, revealingValues = {}}) => {
      if (name !== "job_id" && hidden.includes(name)) return `null::${type} as ${name}`;
      return maskedColumnSql(name, revealingValues, hidden);
    })
    .join(", ");
}
