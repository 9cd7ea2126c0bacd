import {counted} from "../../../core/format.js";
import type {Finding} from "../../../core/verdicts.js";
import type {Database} from "../../database/database.js";
import {originName, type Source} from "../../sources/plan-sources.js";

/** Nulls the IDs in `staged` that different jobs share, and returns a finding for each source that had any. */
export async function dropSharedIds(db: Database, sources: Source[]): Promise<Finding[]> {
  if (sources.every(({trustsIds, mapping}) => trustsIds || !mapping.has("job_id"))) return [];
  await db.runFile(new URL("shared-ids.sql", import.meta.url));
  const counts = await db.rows<{source: number; ids: number; rows: number}>(
    "select source, count(*) as ids, sum(rows) as rows from shared_ids group by source order by source"
  );
  return counts.map(({source, ids, rows}) => {
    const column = originName(sources[source]!, "job_id");
    return {
      subject: "postings",
      verdict: "guessed",
      text: `${sources[source]!.table.name}: unlike jobs share ${counted(ids, "value")} of ${column}, so ${counted(rows, "row")} count as having no ID.`,
      options: [{label: "it does identify postings", settings: {columns: {job_id: column}}}]
    };
  });
}
