import {sum} from "d3-array";
import type {Data, LayoutAxis} from "plotly.js";
import {counted, formatDate, type FormatName} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import type {Canvas} from "../charts/drawing.js";
import type {Basis} from "../figure/basis.js";
import {numberIn, requireColumns} from "../figure/columns.js";
import {figure} from "../figure/figure.js";
import {groupFrame, rankingFinding, toGroups, type Group, type GroupOptions} from "../figure/groups.js";
import {headingOf} from "../figure/table.js";
import type {Markup} from "../markup/markup.js";
import {isPartial, monthNumber, monthStart, monthTicks} from "./months.js";
import {axis, diagonal, layout, numberTicks, plainText, plot, type PlotSpec} from "./plot.js";
import type {PageContext} from "../page-context.js";

export interface SeriesOptions extends Omit<GroupOptions, "label" | "value" | "order"> {
  /** A column of numbers, or of months as `date_trunc('month', …)` gives them. */
  x: string;
  y: string;
  xFormat?: FormatName;
  /** Titles of the axes. */
  xLabel?: string;
  yLabel?: string;
  /** What a number along x counts, in the singular: "year". */
  unit?: string;
  /** Two columns between which to shade. */
  band?: [string, string];
  /** Draws the line on which y equals x. */
  diagonal?: boolean;
}

type Point = Group & {x: number; partial: boolean};

/** A line through the rows. Its finding may use `{start}`, `{startValue}`, `{end}` and `{endValue}`. */
export function lineChart(page: PageContext, rows: Row[], options: SeriesOptions): Markup {
  return series(page, "lineChart", rows, options);
}

/** A column a row, along an axis of numbers or months. */
export function columnChart(page: PageContext, rows: Row[], options: SeriesOptions): Markup {
  return series(page, "columnChart", rows, options);
}

function series(page: PageContext, kind: "lineChart" | "columnChart", rows: Row[], given: SeriesOptions): Markup {
  const frame = groupFrame(page, kind, {...given, label: given.x, value: given.y});
  const details = [...(given.band ?? []).map((name) => ({name, format: given.format})), ...(given.details ?? [])];
  const options = {...given, label: "point", value: given.y, order: "given" as const, details};
  return figure(page, rows, options, frame, (basis) => {
    requireColumns(rows, given.x);
    const placed = rows.filter((row) => row[given.x] !== null);
    const monthly = placed.some((row) => typeof row[given.x] === "string");
    const xOf = (row: Row): number => (monthly ? toMonth(row, given.x) : Number(row[given.x]));
    const named = placed
      .map((row) => ({...row, point: nameAt(page, xOf(row), monthly, given, basis)}))
      .sort((a, b) => xOf(a) - xOf(b));
    const {groups, count, columns, notes} = toGroups(page, named, options, basis);
    const points = groups.map((group) => ({
      ...group,
      x: xOf(group.row),
      partial: monthly && isPartial(page, xOf(group.row), basis.filters)
    }));
    if (points.length === 0) return null;
    const whole = points.some((point) => !point.partial) ? points.filter((point) => !point.partial) : points;
    const partial = sum(points, (point) => Number(point.partial));
    const marks = kind === "lineChart" ? line(points, given, monthly) : bars(points);
    return {
      finding: kind === "lineChart" ? lineFinding(page, whole, given) : rankingFinding(page, whole, options),
      drawing: plot(given.title ?? frame.title, (canvas) =>
        spec(page, marks, points, {...given, monthly, bars: kind === "columnChart"}, canvas)
      ),
      rows: points.map((point) => point.row),
      columns: [
        {name: monthly ? "point" : given.x, heading: given.xLabel ?? headingOf(page, given.x), format: given.xFormat},
        ...columns.slice(1)
      ],
      count,
      notes: [
        partial > 0 &&
          `${kind === "lineChart" ? "Hollow points" : "Faint columns"} are months that the data covers only in part.`,
        ...notes.map((note) => (monthly ? note.replace("group", "month") : note))
      ]
    };
  });
}

function toMonth(row: Row, column: string): number {
  const text = String(row[column]);
  if (!/^\d{4}-\d\d(-01)?$/.test(text)) {
    throw new Error(
      `"${column}" must hold numbers or months, not "${text}". Use date_trunc('month', …), or rankedBars for categories.`
    );
  }
  return monthNumber(text);
}

function nameAt(
  page: PageContext,
  x: number,
  monthly: boolean,
  {unit, xFormat}: SeriesOptions,
  {filters}: Basis
): string {
  if (monthly) return formatDate(monthStart(x), "month") + (isPartial(page, x, filters) ? " (partial)" : "");
  return unit ? counted(x, unit) : page.format(x, xFormat);
}

function lineFinding(page: PageContext, points: Point[], options: SeriesOptions): string {
  const template = options.finding ?? "From {startValue} at {start} to {endValue} at {end}.";
  const [first, last] = [points[0]!, points.at(-1)!];
  const [startValue, endValue] = [page.format(first.value, options.format), page.format(last.value, options.format)];
  if (first === last && template.includes("{")) return `${first.name}: ${startValue}.`;
  const words = {start: first.name, startValue, end: last.name, endValue};
  return template.replace(/\{(start|startValue|end|endValue)\}/g, (_, word: keyof typeof words) => words[word]);
}

function bars(points: Point[]): Data[] {
  const color = points.map((point) => (point.partial ? "--accent-soft" : "--accent"));
  const hovertext = points.map((point) => plainText(point.tip));
  return [
    {
      type: "bar",
      x: points.map(({x}) => x),
      y: points.map(({value}) => value),
      marker: {color},
      hovertext,
      hoverinfo: "text"
    }
  ];
}

function line(points: Point[], options: SeriesOptions, monthly: boolean): Data[] {
  // A month with no figure breaks the line, rather than being bridged as if it had one.
  const runs: Point[][] = [];
  for (const point of points) {
    const run = runs.at(-1);
    if (run && (!monthly || point.x === run.at(-1)!.x + 1)) run.push(point);
    else runs.push([point]);
  }
  const bands = runs.flatMap((run): Data[] => {
    const spans = run.flatMap((point) => {
      const [low, high] = options.band?.map((column) => numberIn(point.row, column)) ?? point.interval ?? [];
      return low === undefined || high === undefined ? [] : [{x: point.x, low, high}];
    });
    const outline = [...spans.map(({x, low}) => [x, low]), ...spans.toReversed().map(({x, high}) => [x, high])];
    const [x, y] = [outline.map(([x]) => x!), outline.map(([, y]) => y!)];
    return spans.length > 0
      ? [
          {
            type: "scatter",
            mode: "lines",
            x,
            y,
            fill: "toself",
            fillcolor: "--accent-faint",
            line: {width: 0},
            hoverinfo: "skip"
          }
        ]
      : [];
  });
  const lines = runs.map((run): Data => ({
    type: "scatter",
    mode: run.length > 40 ? "lines" : "lines+markers",
    x: run.map(({x}) => x),
    y: run.map(({value}) => value),
    line: {color: "--accent", width: 2.5},
    marker: {
      size: 7,
      color: run.map((point) => (point.partial ? "--paper" : "--accent")),
      line: {color: "--accent", width: 2}
    },
    cliponaxis: false,
    hovertext: run.map((point) => plainText(point.tip)),
    hoverinfo: "text"
  }));
  return [...bands, ...(options.diagonal ? [diagonal(points.flatMap(({x, value}) => [x, value]))] : []), ...lines];
}

function spec(
  page: PageContext,
  marks: Data[],
  points: Point[],
  options: SeriesOptions & {monthly: boolean; bars: boolean},
  {narrow}: Canvas
): PlotSpec {
  const xs = points.map(({x}) => x);
  const ys = marks.flatMap((mark) => (mark as {y: number[]}).y);
  let across: Partial<LayoutAxis> = numberTicks(
    page,
    xs,
    options.xFormat ?? (options.unit ? "count" : undefined),
    narrow ? 4 : 8
  );
  if (options.monthly) {
    const yearly = xs.at(-1)! - xs[0]! >= (narrow ? 24 : 48);
    const tickvals = monthTicks(xs[0]!, xs.at(-1)!, narrow ? (yearly ? 6 : 4.5) : 9).filter(
      (month) => !yearly || month % 12 === 0
    );
    across = {
      tickvals,
      ticktext: tickvals.map((month) => (yearly ? String(month / 12) : formatDate(monthStart(month), "month"))),
      range: [xs[0]! - 0.6, xs.at(-1)! + 0.6]
    };
  } else if (options.bars) across = {...across, range: undefined};
  // Pay lines show change, so they need not start at zero; counts and shares do.
  const fromZero = options.bars || options.format !== "dollars";
  return {
    data: marks,
    layout: layout({
      xaxis: axis({...across, showgrid: false, showline: true, tickcolor: "--muted"}, options.xLabel),
      yaxis: axis(numberTicks(page, fromZero ? [0, ...ys] : ys, options.format, 5, 0.08), options.yLabel),
      bargap: 0.12
    })
  };
}
