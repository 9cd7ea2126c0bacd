import {max, min} from "d3-array";
import {scaleLinear} from "d3-scale";
import {format} from "../../../core/format.js";
import type {Basis} from "../context/basis.js";
import type {Group, GroupOptions} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import type {Canvas, Picture} from "./drawing.js";
import {rowLayout} from "./group-rows.js";
import type {SeriesLayout} from "./plotly/series-options.js";
import type {BarSegment} from "./bar-segments.js";
import {textWidth, truncate} from "./text-size.js";

interface Bars {
  totals: Group[];
  segments: Map<string, BarSegment[]>;
  colours: Map<string, string>;
  layout: SeriesLayout;
}

function legend(colours: Map<string, string>, width: number): Picture {
  const greys = [...colours].filter(([, colour]) => colour === "series-other");
  const entries =
    greys.length > 1 ? [...[...colours].slice(0, -greys.length), ["Others", "series-other"] as const] : [...colours];
  let [x, y] = [0, 0];
  const body = entries.map(([name, colour]) => {
    const text = truncate(name, width - 16);
    if (x > 0 && x + 16 + textWidth(text) > width) [x, y] = [0, y + 20];
    const entry = svg`<rect class="${colour}" x="${x}" y="${y + 1}" width="12" height="12"/><text x="${x + 16}" y="${y + 11.5}">${text}</text>`;
    x += textWidth(text) + 32;
    return entry;
  });
  return {height: y + 24, body};
}

export function drawSeries(
  page: PageContext,
  bars: Bars,
  options: GroupOptions,
  basis: Basis,
  canvas: Canvas
): Picture {
  const {totals, segments, colours, layout} = bars;
  const formatValue = (value: number): string => page.format(value, options.format);
  const markHeight = ({key}: Group): number => (layout === "grouped" ? 15 * segments.get(key)!.length : 18);
  const rows = rowLayout(page, totals, options, basis, canvas, [], markHeight);
  const values = totals
    .flatMap((total) => (layout === "grouped" ? segments.get(total.key)! : [total]))
    .map(({value}) => value);
  const domain = layout === "shares" ? [0, 1] : [Math.min(0, min(values)!), Math.max(0, max(values)!) || 1];
  const x = scaleLinear(domain, [rows.left, rows.right - max(values, (value) => textWidth(formatValue(value)))! - 14]);
  const box = (segment: BarSegment, from: number, to: number, y: number, height: number): Markup =>
    svg`<rect class="${colours.get(segment.series)}" x="${x(from)}" y="${y}" width="${Math.max(0.5, x(to) - x(from) - 1)}" height="${height}"
      data-series="${segment.series}" data-tip="${segment.tip}"/>`;

  function grouped(total: Group, y: number): Markup[] {
    return segments.get(total.key)!.map((segment, index) => {
      const top = y - markHeight(total) / 2 + 15 * index;
      return svg`${box(segment, Math.min(0, segment.value), Math.max(0, segment.value), top, 13)}
        <text class="small" x="${x(Math.max(0, segment.value)) + 4}" y="${top + 10.5}">${formatValue(segment.value)}</text>`;
    });
  }

  function stacked(total: Group, y: number): Markup {
    let end = 0;
    const parts = segments.get(total.key)!.map((segment) => {
      const size = layout === "shares" ? segment.value / (total.value || 1) : segment.value;
      const [from, to] = [end, (end += size)];
      const text = layout === "shares" ? format(size, "percent") : formatValue(size);
      const fits = textWidth(text, 11) + 6 <= x(to) - x(from);
      return svg`${box(segment, from, to, y - 9, 18)}
        ${fits && svg`<text class="small middle on-series" x="${x((from + to) / 2)}" y="${y + 4}">${text}</text>`}`;
    });
    return svg`${parts}<text class="value" x="${x(end) + 6}" y="${y + 4.5}">${formatValue(total.value)}</text>`;
  }

  const key = legend(colours, canvas.width);
  const body = svg`${key.body}<g transform="translate(0,${key.height})">${rows.draw(layout === "grouped" ? grouped : stacked)}</g>`;
  return {height: key.height + rows.bottom + 2, body};
}
