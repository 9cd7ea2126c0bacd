import {greatest} from "d3-array";
import {numberIn} from "../context/columns.js";
import type {Group} from "../findings/groups.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import {inCountry} from "../context/country-name.js";
import type {TableColumn} from "../context/labels.js";
import type {SideColumn} from "./group-rows.js";

interface HomeMedians {
  sideColumn: SideColumn;
  column: TableColumn;
  finding: string | undefined;
  note: string;
}

/**
 * A side column of medians for the main country alone, from `home_median` and `home_quoted`. Undefined unless they
 * differ from the all-country medians.
 */
export function homeMedians(page: PageContext, groups: readonly Group[]): HomeMedians | undefined {
  const {mainCountry, mixedCountries} = page.facts;
  const atHome = ({row}: Group): number | undefined =>
    numberIn(row, "home_quoted")! >= minQuotes(page) ? numberIn(row, "home_median") : undefined;
  const distance = (group: Group): number => Math.abs((atHome(group) ?? group.value) / group.value - 1);
  const furthest = greatest(groups, distance);
  if (!mainCountry || !mixedCountries || !furthest || distance(furthest) < 0.005) return undefined;
  const money = (pay: number | undefined): string => page.format(pay, "money");
  const short = mainCountry.includes(" ") ? mainCountry.replace(/[^A-Z]/g, "") : mainCountry;
  const home = inCountry(mainCountry);
  return {
    sideColumn: {heading: `${short} only`, text: (group) => money(atHome(group))},
    column: {name: "home_median", heading: `Median, ${short} only`, format: "money"},
    finding:
      distance(furthest) >= 0.1
        ? `Countries are mixed: ${furthest.name} shows ${money(furthest.value)}, but ${money(atHome(furthest))} in ${home}.`
        : undefined,
    note: `“${short} only” is the median in ${home}.`
  };
}
