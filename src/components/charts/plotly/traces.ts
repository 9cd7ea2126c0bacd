import type {Data} from "plotly.js";
import {numberIn} from "../../context/columns.js";
import {plainText} from "./plot.js";
import type {Point, Series} from "./series-data.js";
import type {SeriesOptions} from "./series-options.js";

const coordinates = (points: Point[]): {x: number[]; y: number[]; hovertext: string[]; hoverinfo: "text"} => ({
  x: points.map(({x}) => x),
  y: points.map(({value}) => value),
  hovertext: points.map(({tip}) => plainText(tip)),
  hoverinfo: "text"
});

export function columns({points, color}: Series, isStacked: boolean): Data {
  const opacity = points.map(({partial}) => (partial ? 0.4 : 1));
  const line = {color: "--paper", width: isStacked && points.length < 60 ? 0.5 : 0};
  return {type: "bar", ...coordinates(points), marker: {color, opacity, line}};
}

export function area({points, color}: Series): Data {
  const line = {color: "--paper", width: 1};
  return {type: "scatter", mode: "lines", ...coordinates(points), stackgroup: "all", fillcolor: color, line};
}

/** Splits points at gaps longer than `longestStep`, so that a line does not interpolate over missing data. */
function splitAtGaps(points: Point[], longestStep: number): Point[][] {
  const runs: Point[][] = [];
  for (const point of points) {
    const run = runs.at(-1);
    if (run && point.x - run.at(-1)!.x <= longestStep) run.push(point);
    else runs.push([point]);
  }
  return runs;
}

export function line({points, color}: Series, longestStep: number): Data[] {
  return splitAtGaps(points, longestStep).map((run) => {
    const isDense = points.length > 40;
    const size = run.map(({partial}) => (!isDense ? 7 : partial || run.length === 1 ? 4 : 0));
    return {
      type: "scatter",
      mode: "lines+markers",
      ...coordinates(run),
      line: {color, width: isDense ? 2 : 2.5},
      marker: {
        size,
        opacity: 1,
        color: run.map(({partial}) => (partial ? "--paper" : color)),
        line: {color, width: isDense ? 1 : 2}
      },
      cliponaxis: false
    };
  });
}

/** A shaded band around a line: between the two `band` columns, or else its 95% interval. */
export function band({points}: Series, longestStep: number, options: SeriesOptions): Data[] {
  return splitAtGaps(points, longestStep).flatMap((run): Data[] => {
    const spans = run.flatMap((point) => {
      const [low, high] = options.band?.map((column) => numberIn(point.row, column)) ?? point.interval ?? [];
      return low === undefined || high === undefined ? [] : [{x: point.x, low, high}];
    });
    if (spans.length === 0) return [];
    const back = spans.toReversed();
    const [x, y] = [[...spans, ...back].map(({x}) => x), [...spans.map(({low}) => low), ...back.map(({high}) => high)]];
    const fill = {fill: "toself", fillcolor: "--accent-faint", line: {width: 0}} as const;
    return [{type: "scatter", mode: "lines", x, y, ...fill, hoverinfo: "skip"}];
  });
}
