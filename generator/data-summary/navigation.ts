import type {NavigationFacts} from "../../core/facts/navigation.js";
import type {PlaceFacts} from "../../core/facts/places.js";
import type {FacetValues} from "../../core/filters.js";
import {membersOf} from "../../core/market.js";
import {chooseProfiles} from "../profiles/choose-profiles.js";
import {hasBuiltInPlaces} from "./places.js";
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

export async function navigationFacts(
  {choices, config, queries, snapshot}: FactSources,
  places: PlaceFacts
): Promise<NavigationFacts> {
  const provincesSql = `select province as value, count(*) as postings from job_postings
    where ${membersOf(places, "province").among} group by province order by postings desc, province`;
  const candidates: FacetValues = {
    ...choices,
    metro: hasBuiltInPlaces(snapshot, "metro") ? choices.metro! : [],
    province: places.regionKind === "province" ? await queries.rows(provincesSql) : []
  };
  const profiles = chooseProfiles(candidates, config.thresholds.minGroupQuotes);
  const [dates] = await queries.rows<{first: string | null; last: string}>(busyDatesSql);
  return {
    profiles,
    hasProfiles: Object.values(profiles).some((names) => names.length > 0),
    ranksAgencies: (await queries.rows(agencySql)).length > 0,
    busyDates: dates?.first ? [dates.first, dates.last] : null
  };
}
