import {randomUUID} from "node:crypto";
import {identifier, literal} from "../../../core/sql-text.js";
import {messageOf} from "../../../project/user-error.js";
import {fileLiteral} from "../file-literal.js";
import {columnNames} from "../header.js";
import type {RawTable} from "../raw-table.js";
import type {Reading, Source} from "../reading.js";
import {renamed} from "../spool.js";
import type {Layout} from "./layout.js";

/**
 * A large file as DuckDB's parallel reader sees it, with no copy and no pass to check it. That reader is strict here:
 * it stops at anything irregular, and `scan` then points the relation at the result of `careful`.
 */
export async function directTable(
  source: Source,
  {db, log}: Reading,
  layout: Layout,
  careful: () => Promise<RawTable>
): Promise<RawTable> {
  const columns = columnNames(layout.header);
  const view = identifier(`csv_${randomUUID()}`);
  const types = columns.map((_, index) => `c${index}: 'varchar'`).join(", ");
  const notData = [layout.header[0]!, `\ufeff${layout.header[0]}`, "Total", "TOTAL", "Grand Total"].map(literal);
  await db.run(`
    create view ${view} as
    select ${renamed(columns)}
    from read_csv(${fileLiteral(source.path)}, columns = {${types}}, auto_detect = false, header = true,
      delim = ${literal(layout.delimiter)}, quote = '"', escape = '"', strict_mode = true,
      compression = 'none', hive_partitioning = false)
    where case when c0 in (${notData.join(", ")}) then error('CSV row is not data') else true end`);

  let reread: RawTable | undefined;
  return {
    name: source.name,
    columns,
    relation: view,
    typed: false,
    firstRow: 2,
    rejects: async () => reread?.rejects() ?? [],
    async scan(work) {
      try {
        return await work();
      } catch (error) {
        if (reread || !/CSV|unicode/.test(messageOf(error))) throw error;
        reread = await log.step(`Reading ${source.name} row by row, as it is not all regular UTF-8 CSV`, careful);
        await db.run(`create or replace view ${view} as from ${reread.relation}`);
        return work();
      }
    }
  };
}
