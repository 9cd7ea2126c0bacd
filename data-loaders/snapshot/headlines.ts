import type {Headlines} from "../../core/headlines.js";
import type {Database} from "../database/database.js";

/** The overview's figures, by the SQL that the overview runs. Needs `attachPostings`. */
export async function headlineFigures(db: Database): Promise<Headlines> {
  const [figures] = await db.rows<Headlines>("select * from headline_figures()");
  return figures!;
}
