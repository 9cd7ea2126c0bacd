import type {NavigationFacts} from "../../core/facts/navigation.js";
import {chooseProfiles} from "../profiles/choose-profiles.js";
import type {FactSources} from "./site-facts.js";

const busyDatesSql = `with months as (
  select min(posted_date) as first, max(posted_date) as last
  from job_postings
  where posted_date is not null
  group by date_trunc('month', posted_date)
  qualify count(*) >= 0.05 * max(count(*)) over ()
)
select min(first) as first, max(last) as last from months`;

const agencySql =
  "select 1 from job_postings where is_staffing and is_known(company) group by company having count(*) >= min_quotes() limit 1";

export async function navigationFacts({choices, config, queries}: FactSources): Promise<NavigationFacts> {
  const profiles = chooseProfiles(choices, config.thresholds.minGroupQuotes);
  const [dates] = await queries.rows<{first: string | null; last: string}>(busyDatesSql);
  return {
    profiles,
    hasProfiles: Object.values(profiles).some((names) => names.length > 0),
    ranksAgencies: (await queries.rows(agencySql)).length > 0,
    busyDates: dates?.first ? [dates.first, dates.last] : null
  };
}
