import type {CellExample} from "../../core/quality.js";
import type {Database} from "../database/database.js";

const mostExamples = 5;
const longestValue = 60;
/** Where cells have slipped sideways, a date column may hold a link, an address, a phone number or a paragraph. */
const personal = /@|https?:|www\.|\w\.(?:com|org|net|gov|edu|io)\b|\d{3}\)?[-. ]\d{3}[-. ]\d{4}|\+\d[\d ()-]{8,}/i;

/** The first few rows of a query that gives `row_id`, `column` and `value`, with their places in the input. */
export async function findExamples(db: Database, sql: string): Promise<CellExample[]> {
  const examples = await db.rows<CellExample>(`
    select source_name as source, row, "column", left(value, ${longestValue + 1}) as value
    from (from (${sql}) order by row_id limit ${mostExamples}) join row_numbers using (row_id)
    order by row_id`);
  return examples.map((example) => {
    const isShown = example.value.length <= longestValue && !personal.test(example.value);
    return isShown ? example : {...example, value: "(long or personal text, not shown)"};
  });
}
