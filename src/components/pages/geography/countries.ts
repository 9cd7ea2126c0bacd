import {sum} from "d3-array";
import {isFiltered} from "../../../../core/filters.js";
import {format} from "../../../../core/format.js";
import type {Row} from "../../../../core/rows.js";
import {rankedBars} from "../../charts/ranked-bars.js";
import {numberIn} from "../../context/columns.js";
import {countryMap} from "../../charts/maps/country-map.js";
import {homeCountry, inCountry} from "../../context/country-name.js";
import {html, type Markup} from "../../markup/markup.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import {sourceOf, withSource} from "../../context/query-source.js";
import {concentration} from "./concentration.js";

export function worldPostings(page: PageContext, rows: Row[]): Promise<Markup> {
  return countryMap(page, rows, {
    value: "postings",
    format: "count",
    id: "country-map",
    title: "Postings around the world",
    finding: "{label} comes first, with {value} postings.",
    empty: rows.length === 0 ? "None of these postings names a country." : undefined
  });
}

/** Countries by their postings. Unless many are abroad, the main country is left out, as it would dwarf the others. */
export function countryRanking(page: PageContext, rows: Row[]): Markup {
  const options = {label: "country", value: "postings", format: "count", top: 10} as const;
  if (page.facts.manyCountries) {
    const total = sum(rows, (row) => numberIn(row, "postings"));
    return rankedBars(page, rows, {
      ...options,
      title: "Postings by country",
      finding: concentration(rows, total, "a country")
    });
  }
  const abroad = rows.filter(({country}) => country !== page.facts.mainCountry);
  const source = sourceOf(rows);
  return rankedBars(page, source ? withSource(abroad, source) : abroad, {
    ...options,
    title: `Postings outside ${homeCountry(page)}`,
    finding: "{label} has the most postings abroad: {value}.",
    empty: `None of these postings is outside ${homeCountry(page)}.`
  });
}

/** What the same job pays in each other country, against the main one. */
export function countryPay(page: PageContext, rows: Row[]): Markup {
  const home = homeCountry(page);
  const needs = `${minQuotes(page)} quotes from ${page.facts.thresholds.minGroupEmployers} employers, for jobs that are advertised in ${home} too`;
  const empty = `No other country has enough pay to compare: that takes ${needs}. Doubtful quotes do not count.`;
  if (rows.length === 0 && !isFiltered(page.filters())) return html`<p>${empty}</p>`;
  const allPayLess = rows.every((row) => numberIn(row, "high")! < 0);
  const [only, second] = rows;
  const interval = [only?.low, only?.high].map((end) => format(end, "change")).join(" to ");
  const single =
    only && !second
      ? `For the same job, pay in ${inCountry(String(only.country))} is ${format(only.premium, "change")} against ${home} (95% interval ${interval}).`
      : undefined;
  const opening = allPayLess ? `Every country here pays less than ${home} for the same job. ` : "";
  return rankedBars(page, rows, {
    label: "country",
    value: "premium",
    interval: ["low", "high"],
    format: "change",
    count: "compared",
    pay: true,
    quotedOnly: true,
    details: [
      {name: "median", heading: "Plain median", format: "money"},
      {name: "employers", format: "count"}
    ],
    id: "country-pay-like-for-like",
    title: `Pay for the same job, against ${home}`,
    finding:
      single ??
      `${opening}{label} ${allPayLess ? "comes closest" : "pays most for the same job of the other countries"}, at {value} against ${allPayLess ? "it" : home}.`,
    tie: `${opening}{labels} ${allPayLess ? "come closest" : "pay most for the same job of the other countries"}, at {values} against ${allPayLess ? "it" : home}.`,
    noLeader: opening.trim() || `Outside ${home}, no country clearly pays more than the others for the same job.`,
    empty,
    note: `Each quote is compared with the same occupation and level in ${home}, and each employer has one vote. A country needs ${needs}. Doubtful quotes and remote jobs are left out. Pay is in ${page.facts.currency}, before tax and local prices.`
  });
}
