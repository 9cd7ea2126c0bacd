import type {EvidenceFacts} from "../../core/facts/evidence.js";
import type {FactSources} from "./site-facts.js";

export async function evidenceFacts({queries}: FactSources): Promise<EvidenceFacts> {
  const [facts] = await queries.rows<EvidenceFacts>(
    'select count(distinct posted_date) > 60 as "givesTrend" from job_postings'
  );
  return facts!;
}
