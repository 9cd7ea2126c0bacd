import {isFiltered} from "../../../../core/filters.js";
import type {Row} from "../../../../core/rows.js";
import {rankedBars} from "../../charts/ranked-bars.js";
import {numberIn} from "../../context/columns.js";
import {html, type Markup} from "../../markup/markup.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";

/** Places by their median pay, from rows of `pay_summary` with a `pay_index`. Nothing where the data has too few to rank. */
export function plainMedians(page: PageContext, rows: Row[], label: string, leftOut?: string): Markup {
  const ranked = rows.filter((row) => numberIn(row, "quoted")! >= minQuotes(page));
  if (ranked.length < 2 && !isFiltered(page.filters())) return html`<span></span>`;
  return rankedBars(page, rows, {
    label,
    value: "median",
    format: "money",
    leftOut,
    details: [{name: "pay_index", format: "decimal"}],
    title: `Median pay by ${label}`,
    finding: `A plain median reflects the jobs that a ${label} advertises as much as what it pays for them.`,
    note: `The table has each ${label}’s pay index: its median over that of all places.`
  });
}
