import {counted, format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {stateMap} from "../maps/state-map.js";
import {missingColumns} from "../figure/basis.js";
import {numberIn} from "../figure/columns.js";
import {html, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../page-context.js";
import type {Tile} from "../text/tiles.js";

export function placesTile(
  page: PageContext,
  {in_states, abroad, postings}: Record<"in_states" | "abroad" | "postings", number>
): Tile {
  const missing = missingColumns(page, (column) => column === "state");
  const rest = [
    [abroad, "abroad"],
    [postings - in_states - abroad, "remote or with no state"]
  ].filter(([count]) => count);
  const detail = rest.map(([count, where]) => `${format(count, "count")} ${where}`).join("; ") || "All of the postings";
  return {
    metric: "postings-in-states",
    label: "In a US state",
    value: missing ? null : in_states,
    format: "count",
    detail: missing ?? detail
  };
}

/** The measures that the data can give, by their column. */
export function stateMeasures(page: PageContext): Record<string, string> {
  const {emptyColumns} = page.facts;
  return {
    postings: "Postings",
    ...(!emptyColumns.includes("salary_avg") && {median: "Median pay", price_adjusted: "Price-adjusted pay"}),
    ...(!emptyColumns.includes("remote_type") && {remote_share: "Remote share"}),
    location_quotient: "Location quotient"
  };
}

export function measureMap(page: PageContext, rows: Row[], measure: string, role: string | undefined): Promise<Markup> {
  // All postings are spread like all postings, so with nothing chosen the quotient is that of `role`, the commonest occupation.
  const ofRole = role !== undefined && !page.facts.facets.some(({key}) => key !== "state" && page.filters()[key]);
  const subject = ofRole ? `${role} postings` : "The chosen postings";
  const byMeasure: Record<string, Partial<Parameters<typeof stateMap>[2]>> = {
    postings: {format: "count", title: "Postings by state", finding: "{label} has the most postings: {value}."},
    median: {
      format: "dollars",
      title: "Median pay on the map",
      finding: "{label} pays most, a median of {value}; {last} least, {lastValue}."
    },
    price_adjusted: {
      format: "dollars",
      interval: ["adjusted_low", "adjusted_high"],
      title: "Median pay at national prices",
      finding: "Pay goes furthest in {label}, where the median is worth {value}."
    },
    remote_share: {
      format: "percent",
      minimum: minQuotes(page),
      title: "Share of postings that allow remote work",
      finding: "{label} has the highest remote share: {value}."
    },
    location_quotient: {
      format: "decimal",
      middle: 1,
      ...(ofRole && {value: "role_quotient", count: "role_postings"}),
      minimum: minQuotes(page),
      title: `Location quotient: ${subject}`,
      finding: `${subject} are most concentrated in {label}, at {value} times the national share.`,
      note: "The quotient is these postings' share of a state's, over their share of the nation's. Filter by occupation, industry or skill to see another group."
    }
  };
  return stateMap(page, rows, {value: measure, ...byMeasure[measure], id: "state-map"});
}

/** For data from one state: the pay that would buy as much in others. */
export function equalPay(page: PageContext, rows: Row[]): Markup {
  const [first, last] = [rows[0], rows.at(-1)];
  const worth = first && page.format((Number(first.home_median) / Number(first.home_parity)) * 100, "dollars");
  return rankedBars(page, rows, {
    label: "place",
    value: "equal_pay",
    format: "dollars",
    count: null,
    details: [{name: "parity", heading: "Price level", format: "number"}],
    total: first && numberIn(first, "salaries"),
    id: "price-adjusted-pay",
    title: "Pay that would buy as much in the largest states",
    finding:
      first &&
      `${first.home}'s median of ${page.format(first.home_median, "dollars")} is worth ${worth} at national prices; ${page.format(last!.equal_pay, "dollars")} would buy as much in ${last!.place}.`,
    note: "These are the same salary at other prices, not what those states pay. Price levels are whole states' (US Bureau of Economic Analysis, 2024), so a big city is dearer than shown."
  });
}

/** For data from one city, or none. */
export function onePlace(_page: PageContext, cities: Row[]): Markup {
  const [city] = cities;
  if (!city) return html`<p>None of these postings names a US city, so there are no cities to compare.</p>`;
  return html`<p>The data names one city, ${String(city.city)}, with ${counted(Number(city.postings), "posting")}. There are no other places to map or rank it against.</p>`;
}
