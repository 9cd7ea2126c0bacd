import {max, sum} from "d3-array";
import {scaleLinear} from "d3-scale";
import {format} from "../../core/format.js";
import type {Row} from "../../core/rows.js";
import {clampLabel} from "../../src/components/charts/axis.js";
import {responsive, type Canvas, type Picture} from "../../src/components/charts/drawing.js";
import {figure} from "../../src/components/charts/figure.js";
import {periods} from "../../src/components/charts/plotly/periods.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import {svg, type Markup} from "../../src/components/markup/markup.js";
import {sourceMarks} from "../../src/components/pages/trends.js";

type Month = {month: string; period: string; share: number; postings: number};

const title = "Share of postings by month";

/** A profile's `share` by `month`, from zero, in plain SVG, as a profile loads no chart library. */
export function trendLine(page: PageContext, data: Row[], finding: string): Markup {
  const method = sourceMarks(page, "Neither chance, one employer nor a change of sources explains this change.").note;
  return figure(page, data, {method}, {kind: "trendLine", title, pay: false}, () => {
    const {name, numberOf} = periods.month;
    const rows = (data as Month[]).map((row) => ({...row, period: name(numberOf(row.month))}));
    return {
      finding,
      drawing: responsive(title, (canvas) => line(rows, canvas)),
      rows,
      columns: [{name: "period"}, {name: "share", format: "percent"}, {name: "postings", format: "count"}],
      count: sum(rows, (row) => row.postings)
    };
  });
}

function line(months: Month[], {width, narrow}: Canvas): Picture {
  const [left, bottom] = [46, narrow ? 150 : 180];
  const x = scaleLinear([0, months.length - 1], [left + 10, width - 12]);
  const y = scaleLinear([0, max(months, ({share}) => share)!], [bottom, 10]).nice(4);
  const rules = y.ticks(4).map(
    (tick) => svg`<path class="${tick === 0 ? "whisker" : "grid"}" d="M${left},${y(tick)}H${width}"/>
      <text class="muted end" x="${left - 5}" y="${y(tick) + 4}">${format(tick, "percent").replace(".0%", "%")}</text>`
  );
  const every = Math.ceil(months.length / (narrow ? 4 : 8));
  const marks = months.map(
    ({period, share}, i) => svg`<circle class="bar" cx="${x(i)}" cy="${y(share)}" r="4" data-label="${period}"
      data-value="${String(share)}" data-tip="${`${period}\n${format(share, "percent")}`}"/>
      ${i % every === 0 && svg`<text class="muted middle" x="${clampLabel(x(i), period, width)}" y="${bottom + 20}">${period}</text>`}`
  );
  const points = months.map(({share}, i) => svg`${x(i)},${y(share)} `);
  return {height: bottom + 26, body: [rules, svg`<polyline class="trend-line" points="${points}"/>`, marks]};
}
