import {extent} from "d3-array";
import {scaleLinear} from "d3-scale";
import {isMoney, type FormatName} from "../../../core/format.js";
import {svg, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";

/** A classed colour scale. Colours are CSS classes, so that one drawing serves light, dark and print. */
export interface Shades {
  classOf(value: number): string;
  legend(x: number, y: number, width: number): Markup;
}

export interface ShadeOptions {
  format?: FormatName;
  /** A neutral value, such as 1 for an index. Values below it are orange and those above blue. */
  middle?: number;
}

const sequential = ["shade-1", "shade-2", "shade-3", "shade-4", "shade-5"];
const diverging = ["below-2", "below-1", "neutral", "shade-3", "shade-5"];

/**
 * With a legend, as on maps, classes are quantiles, or for counts a geometric series, since a few places hold most postings.
 * Without one, use equal intervals, so that shade is proportional to value.
 */
export function shades(
  page: PageContext,
  values: number[],
  options: ShadeOptions,
  method: "quantile" | "equal interval" = "quantile"
): Shades {
  const {middle} = options;
  const classed = options.format === "count" ? geometricBreaks(values) : quantileBreaks(page, values, options.format);
  const plain = method === "equal interval" ? equalIntervalBreaks(values) : classed;
  const breaks = middle === undefined ? plain : divergingBreaks(middle, values);
  const classes = middle === undefined ? sequential.slice(Math.floor((4 - breaks.length) / 2)) : diverging;
  return {
    classOf: (value) => classes[breaks.filter((limit) => value >= limit).length]!,
    legend(x, y, width) {
      if (breaks.length === 0) return svg``;
      const step = width / (breaks.length + 1);
      const swatches = [0, ...breaks].map(
        (_, i) => svg`<rect class="${classes[i]}" x="${x + i * step}" y="${y}" width="${step - 1}" height="12"/>`
      );
      const labels = breaks.map(
        (limit, i) =>
          svg`<text class="muted middle" x="${x + (i + 1) * step}" y="${y + 14}" dy="1em">${page.format(limit, options.format)}</text>`
      );
      return svg`<g class="legend">${swatches}${labels}</g>`;
    }
  };
}

/** Up to four rounded quintile breaks. */
function quantileBreaks(page: PageContext, values: number[], name: FormatName | undefined): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const digits = isMoney(name) ? 3 : 2;
  const limits = [1, 2, 3, 4].map((fifth) =>
    Number(sorted[Math.floor((sorted.length * fifth) / 5)]!.toPrecision(digits))
  );
  return limits.filter(
    (limit, i) =>
      limit > sorted[0]! &&
      limit <= sorted.at(-1)! &&
      (i === 0 || page.format(limit, name) !== page.format(limits[i - 1], name))
  );
}

function geometricBreaks(values: number[]): number[] {
  const [lowest = 1, highest = 1] = extent(values.filter((value) => value > 0));
  const digits = highest > 30 * lowest ? 1 : 2;
  const limits = [1, 2, 3, 4].map((fifth) =>
    Math.ceil(Number((lowest * (highest / lowest) ** (fifth / 5)).toPrecision(digits)))
  );
  return [...new Set(limits)].filter((limit) => limit > lowest && limit <= highest);
}

function equalIntervalBreaks(values: number[]): number[] {
  const [lowest = 0, highest = 0] = extent(values);
  return highest > lowest ? [1, 2, 3, 4].map((fifth) => lowest + ((highest - lowest) * fifth) / 5) : [];
}

function divergingBreaks(middle: number, values: number[]): number[] {
  const [lowest = middle, highest = middle] = extent(values);
  // Cap the range at `middle`, so that an index gets no negative breaks.
  const reach = Math.min(Math.max(middle - lowest, highest - middle, 0.05), Math.abs(middle) || Infinity);
  const step = scaleLinear().domain([0, reach]).ticks(5)[1]!;
  return [-3, -1, 1, 3].map((times) => middle + times * step);
}
