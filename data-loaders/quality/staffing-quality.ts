import {counted} from "../../core/format.js";
import type {Quality} from "../../core/quality.js";
import type {Database} from "../database/database.js";

export async function staffingQuality(db: Database): Promise<Quality["staffing"]> {
  const [counts] = await db.rows<Quality["staffing"]>(
    "select count(*) as postings, count(distinct company) as advertisers from enriched where is_staffing"
  );
  return counts!;
}

export function staffingNotes({postings, advertisers}: Quality["staffing"]): string[] {
  if (postings === 0) return [];
  return [
    `Agencies, boards and marketplaces account for ${counted(advertisers, "advertiser")} and ${counted(postings, "posting")}, ` +
      'and are ranked apart from employers. To decide otherwise, map "is_staffing" under "columns".'
  ];
}
