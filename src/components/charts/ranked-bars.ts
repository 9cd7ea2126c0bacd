import {max, min} from "d3-array";
import {scaleLinear} from "d3-scale";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {requireOneRowEach} from "../context/columns.js";
import {figure} from "./figure.js";
import {groupFrame, rankingVerdict, toGroups, type Group} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {responsive, type Canvas, type Picture} from "./drawing.js";
import {topGroups, rowLayout, type RankingOptions} from "./group-rows.js";
import {seriesBars, type BarOptions} from "./series-bars.js";
import {textWidth} from "./text-size.js";
import type {PageContext} from "../context/page-context.js";

/** One bar per group, with whiskers if the rows have an interval. Negative values extend left. */
export function rankedBars(page: PageContext, rows: Row[], options: BarOptions): Markup {
  const frame = groupFrame(page, "rankedBars", options);
  if (options.series !== undefined) return seriesBars(page, rows, {...options, series: options.series}, frame);
  return figure(page, rows, options, frame, (basis) => {
    const {groups, count, columns, notes} = toGroups(page, rows, options, basis);
    requireOneRowEach(rows, options.label, "or name the column that tells them apart as `series`");
    if (groups.length === 0) return null;
    const {drawn, listed, note} = topGroups(groups, options.top);
    return {
      ...rankingVerdict(page, groups, options),
      drawing: responsive(options.title ?? frame.title, (canvas) => bars(page, drawn, options, basis, canvas)),
      rows: listed.map((group) => group.row),
      columns,
      count,
      key: drawn.some((group) => group.interval) ? "Whiskers are 95% intervals." : undefined,
      notes: [...notes, note]
    };
  });
}

function bars(page: PageContext, groups: Group[], options: RankingOptions, basis: Basis, canvas: Canvas): Picture {
  const layout = rowLayout(page, groups, options, basis, canvas);
  const reach = (group: Group): number[] => [0, group.value, ...(group.interval ?? [])];
  const [lowest, highest] = [min(groups.flatMap(reach))!, max(groups.flatMap(reach))!];
  const valueWidth = max(groups, (group) => textWidth(page.format(group.value, options.format)))! + 14;
  const x = scaleLinear([lowest, highest > 0 ? highest : -lowest || 1], [layout.left, layout.right - valueWidth]);
  // Use pale bars where there are whiskers, which would not show on dark ones.
  const pale = groups.some((group) => group.interval);
  const fill = ({value}: Group): string => (value < 0 ? (pale ? "below-1" : "negative") : pale ? "box" : "bar");
  const half = canvas.narrow ? 7 : 9;
  const body = layout.draw((group, y) => {
    const [from, to] = [x(Math.min(0, group.value)), x(Math.max(0, group.value))];
    const whisker = group.interval?.map((end) => x(end));
    return svg`<rect class="${fill(group)}" x="${from}" y="${y - half}"
      width="${Math.max(1, to - from)}" height="${half * 2}"/>
      ${whisker && svg`<path class="whisker" d="M${whisker[0]},${y - 4}v8m0,-4H${whisker[1]}m0,-4v8"/>`}
      <text class="value" x="${x(max(reach(group))!) + 6}" y="${y + 4.5}">${page.format(group.value, options.format)}</text>`;
  });
  return {height: layout.bottom + 2, body};
}
