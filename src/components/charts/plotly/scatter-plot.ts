import type {Annotations} from "plotly.js";
import type {FormatName} from "../../../../core/format.js";
import type {Row} from "../../../../core/rows.js";
import type {Canvas} from "../drawing.js";
import {shortName, textWidth, truncate} from "../text-size.js";
import {numberIn, requireColumns} from "../../context/columns.js";
import {exact, headingOf} from "../../context/labels.js";
import {figure} from "../figure.js";
import {groupFrame, rankingVerdict, toGroups, type Group, type GroupOptions} from "../../findings/groups.js";
import type {Markup} from "../../markup/markup.js";
import {axis, diagonal, layout, numberTicks, plainText, plot, plotHeight, type PlotSpec} from "./plot.js";
import type {PageContext} from "../../context/page-context.js";

export interface ScatterOptions extends Omit<GroupOptions, "label" | "value" | "order"> {
  x: string;
  y: string;
  /** The column that names the points. As many are labelled as there is room for. */
  label?: string;
  xFormat?: FormatName;
  xLabel?: string;
  yLabel?: string;
  /** Draws the line on which y equals x. */
  diagonal?: boolean;
}

type Point = Group & {x: number};
type Box = {from: number; to: number; y: number; halfHeight: number};

/** One point per row. `format` applies to y. */
export function scatterPlot(page: PageContext, rows: Row[], given: ScatterOptions): Markup {
  const details = [{name: given.x, heading: given.xLabel, format: given.xFormat}, ...(given.details ?? [])];
  const options = {...given, label: given.label ?? "point", value: given.y, order: "given" as const, details};
  const title = `${headingOf(page, given.y)} against ${headingOf(page, given.x).toLowerCase()}`;
  return figure(page, rows, options, {...groupFrame(page, "scatterPlot", options), title}, (basis) => {
    requireColumns(rows, given.x);
    const named = rows
      .filter((row) => numberIn(row, given.x) !== undefined)
      .map((row, i): Row => ({point: `Point ${i + 1}`, ...row}));
    const {groups, count, columns, notes} = toGroups(page, named, options, basis);
    if (groups.length === 0) return null;
    const points = groups.map((group) => ({...group, x: numberIn(group.row, given.x)!}));
    return {
      ...rankingVerdict(page, groups, options),
      drawing: plot(given.title ?? title, (canvas) => spec(page, points, given, canvas)),
      rows: points.map((point) => point.row),
      columns: given.label ? columns : columns.slice(1),
      count,
      notes
    };
  });
}

function spec(page: PageContext, points: Point[], options: ScatterOptions, canvas: Canvas): PlotSpec {
  const [x, y] = [points.map((point) => point.x), points.map((point) => point.value)];
  const xLabel = options.xLabel ?? headingOf(page, options.x);
  const hovertext = points.map((point) => {
    const lines = point.tip.split("\n").slice(options.label ? 0 : 1);
    return plainText([...lines, `${xLabel}: ${page.format(point.x, exact(options.xFormat))}`].join("\n"));
  });
  const both = options.diagonal ? [...x, ...y] : undefined;
  const xaxis = axis(numberTicks(page, both ?? x, options.xFormat, canvas.narrow ? 3 : 7), xLabel);
  const yaxis = axis(
    numberTicks(page, both ?? y, options.format, 5, 0.08),
    options.yLabel ?? headingOf(page, options.y)
  );
  const marker = {color: "--accent", size: points.length > 100 ? 5 : 9, opacity: points.length > 100 ? 0.5 : 0.8};
  return {
    data: [
      ...(both ? [diagonal(both)] : []),
      {type: "scatter", mode: "markers", x, y, marker, hovertext, hoverinfo: "text"}
    ],
    layout: layout({xaxis, yaxis, annotations: options.label ? labels(points, xaxis.range!, yaxis.range!, canvas) : []})
  };
}

/** Labels each point on its right or left, or not at all if both would overlap another point or label. */
function labels(points: Point[], xRange: number[], yRange: number[], canvas: Canvas): Partial<Annotations>[] {
  const [width, height] = [canvas.width - 112, plotHeight - 72];
  const along = (value: number, [from = 0, to = 1]: number[]): number => (value - from) / (to - from);
  const spots = points.map((point) => ({x: along(point.x, xRange) * width, y: along(point.value, yRange) * height}));
  const taken = spots.map(({x, y}) => ({from: x - 4, to: x + 4, y, halfHeight: 4}));
  return points.flatMap((point, i) => {
    const text = truncate(shortName(point.name), 130, 12);
    const {x, y} = spots[i]!;
    const length = textWidth(text, 12);
    const boxes = [x + 7, x - 7 - length].map((from) => ({from, to: from + length, y, halfHeight: 7}));
    const overlaps = (box: Box, other: Box): boolean =>
      box.from < other.to && other.from < box.to && Math.abs(other.y - y) < other.halfHeight + box.halfHeight;
    const side = boxes.findIndex(
      (box) => box.from > 0 && box.to < width && !taken.some((other) => overlaps(box, other))
    );
    if (side < 0) return [];
    taken.push(boxes[side]!);
    const position = side === 0 ? {xanchor: "left" as const, xshift: 5} : {xanchor: "right" as const, xshift: -5};
    const font = {size: 12, color: "--ink"};
    return {x: point.x, y: point.value, text: plainText(text), showarrow: false, font, ...position};
  });
}
