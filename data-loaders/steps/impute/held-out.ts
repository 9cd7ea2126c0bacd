import type {ImputationLevel} from "../../../core/quality.js";
import type {Database} from "../../database/database.js";

/** The grouping sets of impute.sql, in words. */
const groups = [
  "industry + employment type + remote type + experience level",
  "industry + employment type + remote type",
  "industry + employment type",
  "industry",
  "employment type",
  "everything"
];

/** For each level, how many postings it filled and its error on held-out quotes. */
export async function testImputation(db: Database): Promise<ImputationLevel[]> {
  await db.runFile(new URL("held-out.sql", import.meta.url));
  const levels = await db.rows<Omit<ImputationLevel, "level" | "group">>(`
    select
      (select ifnull(sum(postings), 0) from imputed where imputed.level = levels.level) as postings,
      ifnull(held_out, 0) as "heldOut",
      mean_absolute_error as "meanAbsoluteError",
      median_relative_error as "medianRelativeError"
    from generate_series(1, ${groups.length}) as levels(level) left join imputation_errors using (level)
    order by level`);
  return levels.map((level, index) => ({level: index + 1, group: groups[index]!, ...level}));
}
