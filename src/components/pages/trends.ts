import {sum} from "d3-array";
import {format, formatDate, formatMonths} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {numberIn} from "../context/columns.js";
import {driftOf} from "../findings/drift.js";
import type {FigureOptions} from "../charts/figure.js";
import {doubtfulNote} from "../findings/like-for-like.js";
import type {Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {columnChart, lineChart} from "../charts/plotly/series.js";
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

/** "Jan–Apr 2023", "Nov 2023–Feb 2024" */
const monthSpan = (months: string[]): string => formatMonths(months[0]!, months.at(-1)!);

function payDrift(rows: readonly Row[]): string | undefined {
  const readings = rows
    .filter((row) => numberIn(row, "premium") !== undefined)
    .map(({month, premium, low, high}) => ({
      period: String(month),
      value: Math.log1p(Number(premium)),
      error: (Math.log1p(Number(high)) - Math.log1p(Number(low))) / (2 * 1.96)
    }));
  const drift = driftOf(readings);
  if (!drift) return undefined;
  const change = drift.later.value - drift.earlier.value;
  const [low, high] = [-1, 1].map((side) => format(Math.expm1(change + side * drift.margin), "change"));
  const periods = `between ${monthSpan(drift.earlier.periods)} and ${monthSpan(drift.later.periods)}`;
  return drift.isReal
    ? `Pay for the same job ${change > 0 ? "rose" : "fell"} ${format(Math.abs(Math.expm1(change)), "percent")} ${periods} (95% interval ${low} to ${high}).`
    : `Pay for the same job shows no clear change ${periods}: the difference, ${format(Math.expm1(change), "change")}, may be chance.`;
}

/** Pay over time for the same job on the same board, from rows of `like_for_like(…, same_board := true)` in order of `month`. */
export function payTracker(page: PageContext, rows: Row[], options: FigureOptions = {}): Markup {
  const setAside = sum(rows, (row) => numberIn(row, "set_aside"));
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
    finding: payDrift(rows) ?? "Too few months have enough employers to show a trend.",
    ...sourceMarks(page, [method, doubtfulNote(setAside)].filter(Boolean).join(" ")),
    ...options
  });
}

/** The tracker's sentence alone, for key findings. */
export function payTrend(page: PageContext, rows: Row[]): Markup {
  const text = payDrift(rows);
  return text ? sentence(page, text, "", "trends#pay-like-for-like-by-month") : noFinding;
}
