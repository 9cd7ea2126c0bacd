import type {Database} from "../../database/database.js";
import type {Remarks} from "../remarks.js";

const fewestPostings = 20;
const leastShare = 0.15;

/** Says so where many titles fit no occupation, as in another language: figures by occupation are then thin. */
export async function noteUnlistedTitles(db: Database, remarks: Remarks): Promise<void> {
  const [counts] = await db.rows<{unlisted: number; postings: number}>(`
    select count(*) filter (soc_code is null)::integer as unlisted, count(*)::integer as postings
    from enriched join sources using (source) where not has_occupation`);
  const {unlisted, postings} = counts!;
  if (unlisted < fewestPostings || unlisted < postings * leastShare) return;
  remarks.notes.push(
    `${Math.round((100 * unlisted) / postings)}% of titles fit no occupation with a SOC code. A title that no list has is ` +
      `an occupation of its own. To group such titles, add to the configuration: {"occupations": {"Beekeeper": ["apiarist"]}}`
  );
}
