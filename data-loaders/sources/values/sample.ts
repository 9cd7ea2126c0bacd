import {identifier} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";
import {cleanText} from "../../parse/text.js";
import type {RawTable} from "../../read/raw-table.js";

/** The top of a table. */
export interface Sample {
  /** A column's cells that are not missing, tidied and cut short. */
  values(column: string): string[];
  /** Whether the table has no other rows. */
  isWhole: boolean;
}

const [mostRows, mostCells] = [1000, 50_000];
export const longestSampled = 400;

export async function sampleOf(db: Database, table: RawTable): Promise<Sample> {
  const limit = Math.min(mostRows, Math.ceil(mostCells / table.columns.length));
  const cells = table.columns.map((name) => `left(${identifier(name)}, ${longestSampled})`);
  const sql = `select ${cells.join(", ")} from ${table.relation} limit ${limit}`;
  const result = await table.scan(() => db.connection.runAndReadAll(sql));
  const raw = result.getColumns() as (string | null)[][];
  const tidied = new Map<string, string[]>();
  function values(column: string): string[] {
    if (!tidied.has(column)) {
      tidied.set(column, raw[table.columns.indexOf(column)]?.flatMap((cell) => (cell && cleanText(cell)) || []) ?? []);
    }
    return tidied.get(column)!;
  }
  return {values, isWhole: result.currentRowCount < limit};
}

/** The share of values that pass a test, judged by some spread evenly among them. 0 where there are none. */
export function shareOf(values: string[], test: (text: string) => unknown): number {
  const step = Math.ceil(values.length / 100);
  const tried = values.filter((_, index) => index % step === 0);
  return tried.filter(test).length / (tried.length || 1);
}

/** Whether a cell is words, not a number, a code or an address. */
export function isWords(text: string): boolean {
  return /\p{L}/u.test(text) && !/^(?:https?:|www\.)|^[\da-f-]{16,}$/i.test(text);
}
