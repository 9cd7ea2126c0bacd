import {sum} from "d3-array";
import type {Annotations} from "plotly.js";
import {textWidth, truncate} from "../text-size.js";
import {plainText} from "./plot.js";
import type {Series} from "./series-data.js";

const lineHeight = 16;

export interface Labels {
  annotations: Partial<Annotations>[];
  /** The margin that they need beside or above the plot, in pixels. */
  size: number;
}

function label({color}: Series, text: string, place: Partial<Annotations>): Partial<Annotations> {
  const anchors = {xref: "paper", yref: "paper", xanchor: "left", yanchor: "middle"} as const;
  return {text: plainText(text), showarrow: false, font: {size: 13, color}, ...anchors, ...place};
}

/** The y value at which each series ends: its last point, or the middle of its segment in the last stack. */
function endsOf(series: Series[], isStacked: boolean): number[] {
  if (!isStacked) return series.map(({points}) => points.at(-1)!.value);
  const last = Math.max(...series.map(({points}) => points.at(-1)!.x));
  const parts = series.map(({points}) => points.find(({x}) => x === last)?.value ?? 0);
  return parts.map((part, i) => part / 2 + sum(parts.slice(0, i).filter((below) => below < 0 === part < 0)));
}

/** Direct labels at the end of each series, nudged apart to avoid overlap. `height` is the plot's, in pixels. */
export function endLabels(series: Series[], isStacked: boolean, [low = 0, high = 1]: number[], height: number): Labels {
  const spots = endsOf(series, isStacked)
    .map((end, i) => ({
      own: series[i]!,
      text: truncate(series[i]!.name, 150),
      y: ((end - low) / (high - low)) * height
    }))
    .sort((a, b) => a.y - b.y);
  spots.forEach((spot, i) => (spot.y = Math.max(spot.y, (spots[i - 1]?.y ?? -lineHeight / 2) + lineHeight)));
  spots
    .toReversed()
    .forEach((spot, i, down) => (spot.y = Math.min(spot.y, (down[i - 1]?.y ?? height + lineHeight) - lineHeight)));
  return {
    annotations: spots.map(({own, text, y}) => label(own, text, {x: 1, xshift: 4, y: y / height})),
    size: Math.max(...spots.map(({text}) => textWidth(text))) + 14
  };
}

/** A legend above the plot, for grouped columns and narrow screens. */
export function legendLabels(series: Series[], width: number): Labels {
  let [x, row] = [0, 0];
  const spots = series.map((own) => {
    const text = `■ ${truncate(own.name, Math.min(200, width - 20))}`;
    const length = textWidth(text) + 16;
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    x += length;
    return {own, text, x: x - length, row};
  });
  return {
    annotations: spots.map((spot) =>
      label(spot.own, spot.text, {x: 0, xshift: spot.x, y: 1, yshift: (row - spot.row + 1) * lineHeight})
    ),
    size: (row + 1) * lineHeight
  };
}
