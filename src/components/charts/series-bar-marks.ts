import {max, min} from "d3-array";
import {scaleLinear} from "d3-scale";
import {format} from "../../../core/format.js";
import type {Basis} from "../context/basis.js";
import type {Group, GroupOptions} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import type {Canvas, Picture} from "./drawing.js";
import {rowLayout} from "./group-rows.js";
import type {Cell} from "./series-cells.js";
import {textWidth, truncate} from "./text-size.js";

export const layouts = ["stacked", "grouped", "shares"] as const;

interface Bars {
  totals: Group[];
  cells: Map<string, Cell[]>;
  colours: Map<string, string>;
  layout: (typeof layouts)[number];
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
  const {totals, cells, colours, layout} = bars;
  const write = (value: number): string => page.format(value, options.format);
  const markHeight = ({key}: Group): number => (layout === "grouped" ? 15 * cells.get(key)!.length : 18);
  const rows = rowLayout(page, totals, options, basis, canvas, [], markHeight);
  const values = totals
    .flatMap((total) => (layout === "grouped" ? cells.get(total.key)! : [total]))
    .map(({value}) => value);
  const domain = layout === "shares" ? [0, 1] : [Math.min(0, min(values)!), Math.max(0, max(values)!) || 1];
  const x = scaleLinear(domain, [rows.left, rows.right - max(values, (value) => textWidth(write(value)))! - 14]);
  const box = (cell: Cell, from: number, to: number, y: number, height: number): Markup =>
    svg`<rect class="${colours.get(cell.series)}" x="${x(from)}" y="${y}" width="${Math.max(0.5, x(to) - x(from) - 1)}" height="${height}"
      data-series="${cell.series}" data-tip="${cell.tip}"/>`;

  function grouped(total: Group, y: number): Markup[] {
    return cells.get(total.key)!.map((cell, index) => {
      const top = y - markHeight(total) / 2 + 15 * index;
      return svg`${box(cell, Math.min(0, cell.value), Math.max(0, cell.value), top, 13)}
        <text class="small" x="${x(Math.max(0, cell.value)) + 4}" y="${top + 10.5}">${write(cell.value)}</text>`;
    });
  }

  function stacked(total: Group, y: number): Markup {
    let end = 0;
    const parts = cells.get(total.key)!.map((cell) => {
      const size = layout === "shares" ? cell.value / (total.value || 1) : cell.value;
      const [from, to] = [end, (end += size)];
      const text = layout === "shares" ? format(size, "percent") : write(size);
      const fits = textWidth(text, 11) + 6 <= x(to) - x(from);
      return svg`${box(cell, from, to, y - 9, 18)}
        ${fits && svg`<text class="small middle on-series" x="${x((from + to) / 2)}" y="${y + 4}">${text}</text>`}`;
    });
    return svg`${parts}<text class="value" x="${x(end) + 6}" y="${y + 4.5}">${write(total.value)}</text>`;
  }

  const key = legend(colours, canvas.width);
  const body = svg`${key.body}<g transform="translate(0,${key.height})">${rows.draw(layout === "grouped" ? grouped : stacked)}</g>`;
  return {height: key.height + rows.bottom + 2, body};
}
