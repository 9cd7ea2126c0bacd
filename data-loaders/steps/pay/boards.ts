import type {Database} from "../../database/database.js";
import {headerKey} from "../../sources/layout.js";
import type {Source} from "../../sources/plan-sources.js";

const minBoardShare = 0.2;

/** Unmaps a board column whose cells are not job boards: `site` may be a hospital site, and `board` a school board. */
export async function validateBoards(db: Database, sources: Source[]): Promise<void> {
  const shares = await db.rows<{source: number; share: number}>(`
    select staged.source, avg(ifnull(is_plain, false)::integer) as share
    from staged join board_cells cells on cells.source = staged.source and raw = board group by 1`);
  for (const {id, mapping} of sources) {
    const origin = mapping.get("board");
    if (!origin || origin.configured || origin.sql || /^job(?:board|via)$/.test(headerKey(origin.columns[0]!)))
      continue;
    if ((shares.find(({source}) => source === id)?.share ?? 1) >= minBoardShare) continue;
    mapping.delete("board");
    await db.run(`delete from board_cells where source = ${id}`);
  }
}
