import type {CellExample} from "../../core/quality.js";
import type {Database} from "../database/database.js";

const maxExamples = 5;
const maxLength = 60;
/**
 * Links, emails and phone numbers, which any column may hold if cells have shifted, and which must not be published.
 */
const personal = /@|https?:|www\.|\w\.(?:com|org|net|gov|edu|io)\b|\d{3}\)?[-. ]\d{3}[-. ]\d{4}|\+\d[\d ()-]{8,}/i;

/** The first few rows of a query that gives `row_id`, `column` and `value`, with their places in the input. */
export async function findExamples(db: Database, sql: string): Promise<CellExample[]> {
  const examples = await db.rows<CellExample>(`
    select source_name as source, row, "column", left(value, ${maxLength + 1}) as value
    from (from (${sql}) order by row_id limit ${maxExamples}) join row_numbers using (row_id)
    order by row_id`);
  return examples.map((example) => {
    const isShown = example.value.length <= maxLength && !personal.test(example.value);
    return isShown ? example : {...example, value: "(long or personal text, not shown)"};
  });
}
