import {format} from "../../../../core/format.js";
import {missingColumns} from "../../context/basis.js";
import type {PageContext} from "../../context/page-context.js";
import type {Tile} from "../../charts/tiles.js";

type Counts = Record<"postings" | "in_states" | "abroad", number> &
  Partial<Record<"countries" | "in_countries" | "cities" | "in_cities", number>>;

/** How far the postings are placed: in countries, in US states or in cities, whichever the site is about. */
export function placesTile(page: PageContext, counts: Counts): Tile {
  const {manyCountries, mainlyUs, comparesStates} = page.facts;
  const {postings, in_states, abroad, countries, in_countries = 0, cities, in_cities = 0} = counts;
  const rest = (...parts: [count: number, where: string][]): string =>
    parts
      .filter(([count]) => count)
      .map(([count, where]) => `${format(count, "count")} ${where}`)
      .join("; ");
  const spread = (placed: number): string =>
    rest([placed, "placed in one"], [postings - placed, "remote or not placed"]) || "No postings";

  if (manyCountries && countries !== undefined) {
    return {metric: "countries", label: "Countries", value: countries, format: "count", detail: spread(in_countries)};
  }
  if (!mainlyUs && !comparesStates && cities !== undefined) {
    return {metric: "cities", label: "Cities and towns", value: cities, format: "count", detail: spread(in_cities)};
  }
  const missing = missingColumns(page, (column) => column === "state");
  const detail = rest([abroad, "abroad"], [postings - in_states - abroad, "remote or with no state"]);
  return {
    metric: "postings-in-states",
    label: "In a US state",
    value: missing ? null : in_states,
    format: "count",
    absent: missing !== undefined,
    detail: missing ?? (detail || "All of the postings")
  };
}
