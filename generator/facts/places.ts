import type {PlaceFacts} from "../../core/facts/places.js";
import type {FactSources} from "./site-facts.js";

export async function placeFacts({queries}: FactSources): Promise<PlaceFacts> {
  const [main] = await queries.rows<{country: string}>(
    "select country from job_postings where is_known(country) group by country order by count(*) desc, country limit 1"
  );
  return {mainCountry: main?.country ?? null};
}
