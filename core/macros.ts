import {placeholders} from "./columns.js";
import {pageTableMacros, withPageTables} from "./page-tables.js";
import type {SiteFacts} from "./site-facts.js";
import {literal} from "./sql-text.js";
import {states} from "./states.js";
import {changeMacros} from "./statistics/change.js";
import {payGapsSql} from "./statistics/pay-gaps.js";
import {likeForLikeMacros} from "./statistics/like-for-like.js";
import {populationMacros} from "./statistics/population.js";
import {summaryMacros} from "./statistics/summary.js";
import {timeOpenMacros} from "./statistics/time-open.js";
import {typicalPayMacros} from "./statistics/typical-pay.js";
import {withinOccupationMacro} from "./statistics/within-occupation.js";

/**
 * The functions and the `states` table that pages, the console and `job-atlas query` share. They must run on the
 * browser's DuckDB 0.9.1 too, and `job_postings` must exist first.
 */
export function plainMacros(thresholds: SiteFacts["thresholds"], softSkills: string[] = []): string {
  const stateRows = states.map(({code, name, region, parity}) => `(${[code, name, region, parity].map(literal)})`);
  return `
create table states (state varchar, state_name varchar, region varchar, parity double);
insert into states values ${stateRows.join(", ")};

create macro price_level(code) as
  case code ${states.map(({code, parity}) => `when ${literal(code)} then ${parity}`).join(" ")} else 100 end / 100;

-- The going rate is set where the quotes are, which is mostly in dear states, so prices are set against theirs.
create macro relative_prices(code) as
  price_level(code) / (select exp(avg(ln(price_level(state)))) from all_postings where state is not null and salary_source = 'quoted');

create macro is_known(name) as name not in (${placeholders.map(literal).join(", ")});

create macro is_soft_skill(name) as list_contains(${literal(softSkills)}::varchar[], name::varchar);

create macro share(condition) as case when count(condition) > 0 then avg(coalesce(condition, false)::integer) end;

create macro top_share(name, among) as list_max(map_values(histogram(name))) / among;

create macro city_label(city, state, country) as city || coalesce(', ' || coalesce(state, nullif(country, 'Unknown')), '');

${populationMacros(thresholds)}
${summaryMacros}${typicalPayMacros}${withinOccupationMacro}${timeOpenMacros}`;
}

/** The functions that compare pay or periods. The browser makes them, and `pay_gaps`, only when a query needs them. */
export const comparisonMacros = likeForLikeMacros + changeMacros;

const comparisonName = /\b(like_for_like\w*|against_\w+|pay_gaps)\b/i;
const changeName = /\b(period_changes\w*|comparable_halves|shift_margin|is_clear)\b/i;

export function readsPayGaps(sql: string): boolean {
  const text = withPageTables(sql);
  return comparisonName.test(text) || changeName.test(text);
}

export function macros(thresholds: SiteFacts["thresholds"], softSkills: string[] = []): string {
  return `${plainMacros(thresholds, softSkills)}\ncreate view pay_gaps as ${payGapsSql};${comparisonMacros}${pageTableMacros}`;
}

/** Replaces the view `pay_gaps` with a table, which is quicker to read many times. Run it once. */
export const storePayGapsSql = `drop view pay_gaps; create table pay_gaps as ${payGapsSql};`;
