import {format, formatDate, formatMonths} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {SqlFragment} from "../../../core/sql-text.js";
import {seriesChange, type PeriodChange} from "../../../core/statistics/change.js";
import {periodNames, periodsOf, periodsSql} from "../../../core/statistics/periods.js";
import {numberIn} from "../context/columns.js";
import type {Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {columnChart, lineChart} from "../charts/plotly/series.js";
import type {FigureOptions} from "../context/figure-options.js";
import {payChangeSentence} from "../findings/change.js";
import {noFinding, sentence} from "../findings/finding.js";

/** A rule on a monthly chart at each change of sources, and the words for them. */
export function sourceMarks(page: PageContext, note?: string): {marks: {x: string; label: string}[]; note: string} {
  const {sourceChanges} = page.facts;
  const changes = sourceChanges.map(
    ({month, board, before, after}) =>
      `around ${formatDate(month, "month")}, ${board} went from ${format(before, "percent")} to ${format(after, "percent")} of all postings`
  );
  return {
    marks: sourceChanges.map(({month}) => ({x: month, label: "Sources change"})),
    note: [note, changes.length > 0 && `The sources change: ${changes.join("; ")}.`].filter(Boolean).join(" ")
  };
}

export function postingsByMonth(page: PageContext, rows: Row[]): Markup {
  return columnChart(page, rows, {
    x: "month",
    y: "postings",
    format: "count",
    title: "Postings by month",
    finding: "{label} has the most postings of any whole month: {value}.",
    tie: "{labels} have the most postings of any whole month: {values}.",
    noLeader: "No month clearly has the most postings.",
    ...sourceMarks(page, "This counts what was collected, which need not follow hiring.")
  });
}

/** The two periods to compare, within the dates chosen, for `period_changes(…)`. */
export function comparedPeriods(page: PageContext): SqlFragment {
  return new SqlFragment(periodsSql(periodsOf(page.facts, page.filters())));
}

/** The sentence on a row of `period_changes(…)`. A page that gives none has the two halves of its months compared. */
function payChange(page: PageContext, rows: readonly Row[], change: PeriodChange | undefined): string | false {
  const periods = periodsOf(page.facts, page.filters());
  if (change && periods) return payChangeSentence(change, periodNames(periods));
  const known = rows.filter((row) => numberIn(row, "premium") !== undefined);
  const span = Math.floor(known.length / 2);
  const trend = seriesChange(
    known.map(({premium}) => Math.log1p(Number(premium))),
    span
  );
  if (!trend) return false;
  const halves = [known.slice(0, span), known.slice(-span)].map((half) =>
    formatMonths(String(half[0]!.month), String(half.at(-1)!.month))
  );
  return payChangeSentence({pay_change: Math.expm1(trend.to - trend.from), pay_z: trend.z}, halves);
}

/** Pay over time for the same job on the same board, from rows of `like_for_like(…, same_board := true)` in order of `month`. */
export function payTracker(
  page: PageContext,
  rows: Row[],
  {change, ...options}: FigureOptions & {change?: PeriodChange} = {}
): Markup {
  const method = `Each quote is compared with the going rate for its occupation, level and country over the whole period${page.facts.variedColumns.includes("board") ? ", allowing for its job board" : ""}. The band is the 95% interval.`;
  return lineChart(page, rows, {
    x: "month",
    y: "premium",
    interval: ["low", "high"],
    count: "compared",
    minimum: 0,
    format: "change",
    yLabel: "Against the going rate",
    pay: true,
    comparable: true,
    details: [
      {name: "median", heading: "Plain median", format: "money"},
      {name: "employers", format: "count"}
    ],
    id: "pay-like-for-like-by-month",
    title: "Like-for-like pay by month",
    finding: payChange(page, rows, change) || "Too few months have enough employers to show a trend.",
    ...sourceMarks(page, method),
    ...options
  });
}

/** The tracker's sentence alone, for key findings. */
export function payTrend(page: PageContext, rows: Row[], change?: PeriodChange): Markup {
  const text = payChange(page, rows, change);
  return text ? sentence(page, text, "", "trends#pay-like-for-like-by-month") : noFinding;
}
