import type {ScaleLinear} from "d3-scale";
import type {FormatName} from "../../../core/format.js";
import {svg, type Markup} from "../markup/markup.js";
import type {Canvas} from "./drawing.js";
import {textWidth} from "./text-size.js";
import type {PageContext} from "../context/page-context.js";

/** Keeps a centred label inside the chart. */
export function clampLabel(x: number, text: string, width: number): number {
  const half = textWidth(text) / 2 + 2;
  return Math.max(half, Math.min(width - half, x));
}

/** An x axis with tick labels below `bottom`, and grid lines up to `top`. */
export function bottomAxis(
  page: PageContext,
  x: ScaleLinear<number, number>,
  name: FormatName,
  top: number,
  bottom: number,
  canvas: Canvas
): Markup {
  const ticks = x
    .ticks(Math.min(6, Math.floor((x.range()[1]! - x.range()[0]!) / 85)))
    .map((tick) => ({tick, text: page.format(tick, name)}));
  const distinct = ticks.filter(({text}, index) => text !== ticks[index - 1]?.text);
  return svg`${distinct.map(
    ({tick, text}) => svg`<path class="grid" d="M${x(tick)},${top}V${bottom + 4}"/>
      <text class="muted middle" x="${clampLabel(x(tick), text, canvas.width)}" y="${bottom + 18}">${text}</text>`
  )}`;
}
