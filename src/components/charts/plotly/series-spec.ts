import {sum} from "d3-array";
import type {Annotations, Layout, Shape} from "plotly.js";
import {isMoney} from "../../../../core/format.js";
import type {Canvas} from "../drawing.js";
import {textWidth} from "../text-size.js";
import type {PageContext} from "../../context/page-context.js";
import {axis, diagonal, layout, numberTicks, plainText, plotHeight, type PlotSpec} from "./plot.js";
import {pointsByX, totalsOf} from "./series-colors.js";
import type {Series, SeriesData} from "./series-data.js";
import {endLabels, legendLabels} from "./series-labels.js";
import {area, band, columns, line} from "./traces.js";
import type {SeriesOptions} from "./series-options.js";

/** Converts each value to its share of the total at its x. */
function asShares(page: PageContext, series: Series[], options: SeriesOptions): Series[] {
  const totals = new Map(totalsOf(page, series, options).map(({x, value}) => [x, value]));
  return series.map((own) => ({
    ...own,
    points: own.points.map((point) => {
      const value = point.value / (totals.get(point.x) || 1);
      return {...point, value, tip: `${point.tip}\n${page.format(value, "percent")} of the total`};
    })
  }));
}

/** The negative and positive extent of each stack. */
function stackEnds(series: Series[]): number[] {
  return pointsByX(series).flatMap((points) =>
    [Math.min, Math.max].map((side) => sum(points, ({value}) => side(0, value)))
  );
}

export function seriesSpec(
  page: PageContext,
  data: SeriesData,
  options: SeriesOptions,
  isLine: boolean,
  canvas: Canvas
): PlotSpec {
  const isShares = data.isSplit && options.layout === "shares";
  const series = isShares ? asShares(page, data.series, options) : data.series;
  const isStacked = data.addsUp && (isLine ? options.layout === "stacked" : options.layout !== "grouped");
  const points = series.flatMap((own) => own.points);
  const {longestStep} = data.axis;
  const marks = [
    ...(isLine && !data.isSplit ? band(series[0]!, longestStep, options) : []),
    ...(options.diagonal ? [diagonal(points.flatMap(({x, value}) => [x, value]))] : []),
    ...series.flatMap((own) => (!isLine ? columns(own, isStacked) : isStacked ? area(own) : line(own, longestStep)))
  ];

  const format = isShares ? "percent" : options.format;
  const heights = isStacked ? stackEnds(series) : marks.flatMap((mark) => (mark as {y: number[]}).y);
  // Pay lines show change, so they need not start at zero; counts and shares do.
  const fromZero = !isLine || isStacked || !isMoney(format);
  const yTicks = numberTicks(
    page,
    fromZero ? [0, ...heights] : heights,
    format,
    5,
    isShares && isStacked ? 0.001 : 0.08
  );
  const yaxis = axis({...yTicks, zeroline: fromZero && yTicks.range![0] < 0, zerolinecolor: "--muted"}, options.yLabel);

  const endsBeside = data.isSplit && !canvas.narrow && (isLine || isStacked);
  const places = points.map(({x}) => x);
  const xTicks = data.axis.ticks(places, {...canvas, width: canvas.width - (endsBeside ? 100 : 0)});
  if (!isLine && data.axis.kind === "number") xTicks.range = undefined;
  const xaxis = axis({...xTicks, showgrid: false, showline: true, tickcolor: "--muted"}, options.xLabel);
  const frame = layout({
    xaxis,
    yaxis,
    bargap: data.isSplit && !isStacked ? 0.2 : 0.12,
    barmode: isStacked ? "relative" : "group"
  });
  const margin = frame.margin as Layout["margin"] & Record<"t" | "r" | "b" | "l", number>;
  if (xTicks.tickangle)
    margin.b += 0.7 * Math.max(...(xTicks.ticktext as string[]).map((text) => Math.min(110, textWidth(text))));

  const {shapes, annotations} = rules(data, options, places);
  if (data.isSplit) {
    const labels = endsBeside
      ? endLabels(series, isStacked, yTicks.range as number[], plotHeight - margin.t - margin.b)
      : legendLabels(series, canvas.width - margin.l - 10);
    if (endsBeside) margin.r = labels.size;
    else margin.t += labels.size;
    annotations.push(...labels.annotations);
  }
  return {data: marks, layout: {...frame, shapes, annotations}};
}

/** The vertical rules for `marks`, each labelled on the side with more room. */
function rules(
  {axis}: SeriesData,
  {marks = []}: SeriesOptions,
  places: number[]
): {shapes: Partial<Shape>[]; annotations: Partial<Annotations>[]} {
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const shown = marks.map(({x, label}) => ({x: axis.place(x), label})).filter(({x}) => x >= first && x <= last);
  const line = {color: "--muted", width: 1, dash: "dot"} as const;
  return {
    shapes: shown.map(({x}) => ({type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, line})),
    annotations: shown.map(({x, label}, i) => ({
      x,
      y: 1,
      yref: "paper",
      yanchor: "top",
      yshift: -15 * (i % 3),
      xanchor: x > (first + last) / 2 ? "right" : "left",
      text: plainText(label),
      showarrow: false,
      font: {size: 12, color: "--muted"}
    }))
  };
}
