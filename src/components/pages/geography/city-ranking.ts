import type {Row} from "../../../../core/rows.js";
import {rankedBars} from "../../charts/ranked-bars.js";
import type {Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {concentration} from "./concentration.js";

/** Cities by their postings, most first. `inCities` is the total over all cities, including those beyond the query's limit. */
export function cityRanking(page: PageContext, rows: Row[], inCities: number): Markup {
  return rankedBars(page, rows, {
    label: "city",
    value: "postings",
    format: "count",
    top: 10,
    title: "Postings by city",
    finding: concentration(rows, inCities, "a city")
  });
}
