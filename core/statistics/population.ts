/** Which quotes count, in which country, and who counts as one employer. */
import type {SiteFacts} from "../site-facts.js";
import {mainCountryShare} from "./thresholds.js";

export function populationMacros(thresholds: SiteFacts["thresholds"]): string {
  const {minGroupQuotes, minGroupEmployers, lowOutlier, highOutlier} = thresholds;
  return `
create macro min_quotes() as ${minGroupQuotes};

create macro min_employers() as ${minGroupEmployers};

create macro quotes(source) as count(if(source = 'quoted', 1, null));

create macro is_sound(pay, source, doubtful) as
  coalesce(source = 'quoted' and pay between ${lowOutlier} and ${highOutlier} and doubtful is not true, false);

-- A low outlier at home may be ordinary pay in a poorer country.
create macro is_sound_abroad(pay, source, doubtful) as
  pay is not null and is_sound(greatest(pay, ${lowOutlier}), source, doubtful);`;
}

/** The country with the most postings, and its share of those whose country is known. */
const mainCountrySql = `
  select country as main_country, count(*) / sum(count(*)) over () as main_share
  from all_postings where is_known(country) group by country order by count(*) desc, country limit 1`;

/**
 * The quotes that can be compared, one row each. It reads all postings, so that no filter can make a group its own
 * baseline. `market` is the country whose pay a quote belongs with. Where no employer is named, postings with the same
 * title and pay are taken to share one.
 */
export function comparableQuotesSql(condition = "is_sound(salary_avg, salary_source, pay_doubtful)"): string {
  return `
  select job_id, occupation, experience_level, posted_date, main_country, ln(salary_avg) as log_pay,
    pay_period is not distinct from 'hour' as is_hourly,
    case when is_known(country) then country when main_share >= ${mainCountryShare} then main_country else 'Unknown' end as market,
    hash(board) as board_key, hash(title) as title_key,
    if(is_known(company), hash(company), hash(title, salary_avg)) as employer_key
  from all_postings left join (${mainCountrySql}) on true
  where is_known(occupation) and ${condition}`;
}
