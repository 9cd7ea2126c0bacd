import type {Remarks} from "../../../core/quality.js";
import type {Database} from "../../database/database.js";

const minPostings = 20;
const minShare = 0.15;

/** Adds a note if many titles match no occupation, as happens with titles in another language. */
export async function noteUnlistedTitles(db: Database, remarks: Remarks): Promise<void> {
  const [counts] = await db.rows<{unlisted: number; postings: number}>(`
    select count(*) filter (soc_code is null)::integer as unlisted, count(*)::integer as postings
    from enriched join sources using (source) where not has_occupation`);
  const {unlisted, postings} = counts!;
  if (unlisted < minPostings || unlisted < postings * minShare) return;
  remarks.notes.push(
    `${Math.round((100 * unlisted) / postings)}% of titles fit no occupation with a SOC code. A title that no list has is ` +
      `an occupation of its own. To group such titles, add to the configuration: {"occupations": {"Beekeeper": ["apiarist"]}}`
  );
}
