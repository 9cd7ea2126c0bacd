import {extent, sum} from "d3-array";
import {scaleLinear} from "d3-scale";
import {format, type PlainFormatName} from "../../core/format.js";
import type {Row} from "../../core/rows.js";
import {clampLabel} from "../../src/components/charts/axis.js";
import {responsive, type Canvas, type Picture} from "../../src/components/charts/drawing.js";
import {figure} from "../../src/components/charts/figure.js";
import {svg, type Markup} from "../../src/components/markup/markup.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import {periods} from "../../src/components/charts/plotly/periods.js";
import type {FigureOptions} from "../../src/components/context/figure-options.js";

export interface TrendOptions extends FigureOptions {
  title: string;
  finding: string;
  /** The columns with each period's first day, its value and its postings. Rows with `low` and `high` get a band. */
  x: string;
  y: string;
  count: string;
  format: PlainFormatName;
  period: "month" | "quarter";
}

type Point = {time: number; name: string; value: number; low: number; high: number};

/** A line over time in plain SVG, as a profile loads no chart library. Its scale always holds zero. */
export function trendLine(page: PageContext, data: Row[], options: TrendOptions): Markup {
  const {x, y, count, title, period} = options;
  return figure(page, data, options, {kind: "trendLine", title, pay: false}, () => {
    const {name, numberOf} = periods[period];
    const rows = data.map((row): Row => ({...row, period: name(numberOf(String(row[x])))}));
    const points = rows.map((row): Point => {
      const [value, low, high] = [row[y], row.low ?? row[y], row.high ?? row[y]] as [number, number, number];
      return {time: Date.parse(String(row[x])), name: String(row.period), value, low, high};
    });
    const band = "low" in rows[0]! ? ["low", "high"] : [];
    return {
      finding: options.finding,
      drawing: responsive(title, (canvas) => line(points, options.format, canvas)),
      rows,
      columns: [
        {name: "period"},
        {name: y, format: options.format},
        ...band.map((name) => ({name, heading: `95% ${name}`, format: options.format})),
        {name: count, format: "count"}
      ],
      count: sum(rows, (row) => row[count] as number)
    };
  });
}

function line(points: Point[], name: PlainFormatName, {width, narrow}: Canvas): Picture {
  const [left, bottom] = [46, narrow ? 150 : 180];
  const x = scaleLinear([points[0]!.time, points.at(-1)!.time], [left + 10, width - 12]);
  // Without a least reach, a wobble of one per cent would fill the chart.
  const least = name === "change" ? [-0.05, 0.05] : [0];
  const reach = extent([...least, ...points.flatMap(({low, high}) => [low, high])]) as [number, number];
  const y = scaleLinear(reach, [bottom, 10]).nice(4);
  const rules = y.ticks(4).map(
    (tick) => svg`<path class="${tick === 0 ? "whisker" : "grid"}" d="M${left},${y(tick)}H${width}"/>
      <text class="muted end" x="${left - 5}" y="${y(tick) + 4}">${format(tick, name).replace(".0%", "%")}</text>`
  );
  const path = (some: Point[], key: "value" | "low" | "high"): Markup[] =>
    some.map((point) => svg`${x(point.time)},${y(point[key])} `);
  const every = Math.ceil(points.length / (narrow ? 4 : 8));
  const marks = points.map(
    (point, i) => svg`<circle class="bar" cx="${x(point.time)}" cy="${y(point.value)}" r="4" data-label="${point.name}"
      data-value="${String(point.value)}" data-tip="${`${point.name}\n${format(point.value, name)}`}"/>
      ${i % every === 0 && svg`<text class="muted middle" x="${clampLabel(x(point.time), point.name, width)}" y="${bottom + 20}">${point.name}</text>`}`
  );
  const band =
    points[0]!.low < points[0]!.high &&
    svg`<polygon class="trend-band" points="${path(points, "high")}${path(points.toReversed(), "low")}"/>`;
  return {
    height: bottom + 26,
    body: [rules, band, svg`<polyline class="trend-line" points="${path(points, "value")}"/>`, marks]
  };
}
