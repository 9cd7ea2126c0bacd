import {identifier} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";
import type {Source} from "../../sources/plan-sources.js";

const bitsPerWord = 60;

/** SQL for a bitmask of a row's missing cells, so that those of unused columns are counted without staging them. */
export function missingBitsSql(columns: string[]): string {
  const words: string[][] = [];
  columns.forEach((name, index) => {
    const bit = 1n << BigInt(index % bitsPerWord);
    (words[Math.floor(index / bitsPerWord)] ??= []).push(`if_missing(${identifier(name)}, ${bit}::bigint, 0)`);
  });
  return `[${words.map((bits) => bits.join(" | ")).join(", ")}]`;
}

/** How many staged rows of a source lack each of its columns. */
export async function countMissing(db: Database, {id, table}: Source): Promise<number[]> {
  const counts = await db.rows<{position: number; missing: number}>(`
    with words as (
      select word, bits, count(*) as rows
      from (select unnest(missing_bits) as bits, generate_subscripts(missing_bits, 1) - 1 as word
            from staged where source = ${id})
      group by all
    )
    select word * ${bitsPerWord} + bit as position, sum(rows * (bits >> bit & 1)) as missing
    from words, range(${bitsPerWord}) as positions(bit)
    group by all`);
  const missing = new Map(counts.map((count) => [count.position, count.missing]));
  return table.columns.map((_, index) => missing.get(index) ?? 0);
}
