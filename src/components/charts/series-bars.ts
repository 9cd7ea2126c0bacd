import {group, sum} from "d3-array";
import {placeholders} from "../../../core/columns.js";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import type {Frame} from "../context/figure-options.js";
import {rankingFinding, toGroups, type Group} from "../findings/groups.js";
import type {Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {responsive} from "./drawing.js";
import {topGroups, type RankingOptions} from "./group-rows.js";
import {labelTotals, barSegments, type BarSegment} from "./bar-segments.js";
import {figure} from "./figure.js";
import {layouts, type SeriesLayout} from "./plotly/series-options.js";
import {drawSeries} from "./series-bar-marks.js";

export interface BarOptions extends RankingOptions {
  /** The column that splits each bar. */
  series?: string;
  /** How a bar's series are drawn; by default stacked for counts, else grouped. */
  layout?: SeriesLayout;
}

/** `rankedBars` for rows with two dimensions. */
export function seriesBars(
  page: PageContext,
  rows: Row[],
  options: BarOptions & {series: string},
  frame: Frame
): Markup {
  const {layout = options.format === "count" ? "stacked" : "grouped"} = options;
  if (!layouts.includes(layout)) throw new Error(`There is no layout "${layout}". There are: ${layouts.join(", ")}.`);
  return figure(page, rows, options, frame, (basis) => {
    const {segments, colours, columns, count, notes} = barSegments(page, rows, options, basis);
    if (segments.length === 0) return null;
    if (layout !== "grouped" && segments.some(({value}) => value < 0))
      throw new Error(`Negative values cannot be added up in a bar. Use layout: "grouped".`);
    const totals = labelTotals(page, segments, options, basis, layout !== "grouped" || options.format === "count");
    const {drawn, listed, note} = topGroups(totals, options.top ?? (layout === "grouped" ? 8 : 15));
    const bars = {totals: drawn, segments: group(segments, ({label}) => label), colours, layout};
    const known = segments.filter(({series}) => !placeholders.includes(series));
    const findings = {
      stacked: () => rankingFinding(page, totals, {finding: "{label} has the highest total, {value}.", ...options}),
      grouped: () => rankingFinding(page, known.length > 0 ? known : segments, options),
      shares: () => sharesFinding(page, segments, totals, options, basis)
    };
    return {
      finding: findings[layout](),
      drawing: responsive(options.title ?? frame.title, (canvas) => drawSeries(page, bars, options, basis, canvas)),
      rows: listed.flatMap(({key}) => bars.segments.get(key)!.map(({row}) => row)),
      columns,
      count,
      notes: [...notes, note]
    };
  });
}

/** The finding for the "shares" layout: the group in which the largest known series has its highest share. */
function sharesFinding(
  page: PageContext,
  segments: BarSegment[],
  totals: Group[],
  options: BarOptions,
  basis: Basis
): string {
  const sizeOf = ([name, own]: [string, BarSegment[]]): number =>
    placeholders.includes(name) ? 0 : sum(own, ({value}) => value);
  const [series, own] = [...group(segments, (segment) => segment.series)].sort((a, b) => sizeOf(b) - sizeOf(a))[0]!;
  const rows = totals.map(({key, value, count}) => ({
    [options.label]: key,
    share: value > 0 ? (own.find(({label}) => label === key)?.value ?? 0) / value : 0,
    total: count ?? null
  }));
  const name = series.replace(/[{}]/g, "");
  const shares = {
    label: options.label,
    value: "share",
    count: "total",
    minimum: 0,
    format: "percent" as const,
    finding: options.finding ?? `${name} has its highest share in {label}: {value}.`,
    tie: options.tie ?? `${name} has its highest shares, {values}, in {labels}.`,
    noLeader: options.noLeader ?? `The share of ${name} is not clearly highest in any one group.`
  };
  return rankingFinding(page, toGroups(page, rows, shares, basis).groups, shares);
}
