import {max, min} from "d3-array";
import {scaleLinear} from "d3-scale";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {numberIn, requireColumns, requireOneRowEach} from "../context/columns.js";
import {figure} from "./figure.js";
import {groupFrame, rankingVerdict, toGroups, type Group} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {bottomAxis} from "./axis.js";
import {responsive, type Canvas, type Picture} from "./drawing.js";
import {topGroups, rowLayout, type RankingOptions} from "./group-rows.js";
import {textWidth} from "./text-size.js";
import type {PageContext} from "../context/page-context.js";

const percentiles = ["p10", "p25", "p75", "p90"];

const payAt = (group: Group, column: string): number => numberIn(group.row, column) ?? group.value;

/** A box plot of pay for each group, from rows of `pay_summary`. */
export function payRanges(page: PageContext, rows: Row[], given: Omit<RankingOptions, "value" | "format">): Markup {
  const options: RankingOptions = {
    finding: "{label} pays most, a median of {value}.",
    tie: "{labels} pay most, at {values}.",
    ...given,
    value: "median",
    format: "money",
    details: [...percentiles.map((name) => ({name, format: "money" as const})), ...(given.details ?? [])]
  };
  const frame = groupFrame(page, "payRanges", options);
  return figure(page, rows, options, frame, (basis) => {
    requireColumns(rows, ...percentiles);
    const {groups, count, columns, notes} = toGroups(page, rows, options, basis);
    requireOneRowEach(rows, options.label);
    if (groups.length === 0) return null;
    const withTips = groups.map((group) => withRangeTip(page, group));
    const {drawn, listed, note} = topGroups(withTips, options.top);
    const interval = drawn.some((group) => group.interval) ? ", on a thin bar for its 95% interval" : "";
    return {
      ...rankingVerdict(page, groups, options),
      drawing: responsive(options.title ?? frame.title, (canvas) => ranges(page, drawn, options, basis, canvas)),
      rows: listed.map((group) => group.row),
      columns,
      count,
      key: `Line: 10th to 90th percentile. Box: the middle half. Tick: the median${interval}.`,
      notes: [...notes, note]
    };
  });
}

function withRangeTip(page: PageContext, group: Group): Group {
  const span = (from: string, to: string): string =>
    [from, to].map((column) => page.format(payAt(group, column), "money")).join(" to ");
  return {...group, tip: `${group.tip}\nMiddle half: ${span("p25", "p75")}\n10th to 90th: ${span("p10", "p90")}`};
}

function ranges(page: PageContext, groups: Group[], options: RankingOptions, basis: Basis, canvas: Canvas): Picture {
  const layout = rowLayout(page, groups, options, basis, canvas);
  const lowest = min(groups, (group) => Math.min(payAt(group, "p10"), group.interval?.[0] ?? Infinity))!;
  const highest = max(groups, (group) => Math.max(payAt(group, "p90"), group.interval?.[1] ?? 0))!;
  const valueX = layout.left + Math.max(42, max(groups, (group) => textWidth(page.format(group.value, "money")))! + 3);
  const x = scaleLinear([lowest * 0.95, highest * 1.02], [valueX + 12, layout.right - 4]);
  const span = (className: string, from: number, to: number, y: number, half: number): Markup =>
    svg`<rect class="${className}" x="${x(from)}" y="${y - half}" width="${x(to) - x(from)}" height="${half * 2}"/>`;
  const [valueClass, valueLeft] = canvas.narrow ? ["value", 0] : ["value end", valueX];
  const boxPlot = (
    group: Group,
    y: number
  ): Markup => svg`<text class="${valueClass}" x="${valueLeft}" y="${y + 4.5}">${page.format(group.value, "money")}</text>
      ${span("range", payAt(group, "p10"), payAt(group, "p90"), y, 1)}${span("box", payAt(group, "p25"), payAt(group, "p75"), y, 7)}
      ${group.interval && span("bar", ...group.interval, y, 3)}<path class="median" d="M${x(group.value)},${y - 10}v20"/>`;
  const heading = !canvas.narrow && layout.top > 10 && svg`<text class="muted end" x="${valueX}" y="12">Median</text>`;
  // On a phone, group names sit inside the plot area, so omit the grid lines that would cross them.
  const axis = bottomAxis(page, x, "money", canvas.narrow ? layout.bottom : layout.top, layout.bottom, canvas);
  return {height: layout.bottom + 24, body: [axis, heading, layout.draw(boxPlot)]};
}
