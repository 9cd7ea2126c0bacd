import {listOf} from "../../../../core/format.js";
import type {Row} from "../../../../core/rows.js";
import {figure} from "../figure.js";
import {groupFrame} from "../../findings/groups.js";
import type {Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";
import {headingOf} from "../../context/labels.js";
import {plot} from "./plot.js";
import {seriesData} from "./series-data.js";
import {seriesFinding} from "./series-finding.js";
import type {SeriesOptions} from "./series-options.js";
import {seriesSpec} from "./series-spec.js";

/** A line through the rows, or one for each series. Its finding may use `{start}`, `{startValue}`, `{end}` and `{endValue}`. */
export function lineChart(page: PageContext, rows: Row[], options: SeriesOptions): Markup {
  return seriesChart(page, "lineChart", rows, options);
}

/** One column per row. Series are stacked, grouped, or shown as shares of each total. */
export function columnChart(page: PageContext, rows: Row[], options: SeriesOptions): Markup {
  return seriesChart(page, "columnChart", rows, options);
}

function seriesChart(page: PageContext, kind: "lineChart" | "columnChart", rows: Row[], given: SeriesOptions): Markup {
  const ys = [given?.y ?? []].flat();
  if (!given?.x || ys.length === 0) throw new Error(`${kind} needs {x: "column", y: "column"}.`);
  const layout = given.layout ?? (given.stacked === undefined ? undefined : given.stacked ? "stacked" : "grouped");
  const options = {...given, series: given.series ?? given.color, layout};
  const lower = (column: string): string => headingOf(page, column).toLowerCase();
  const values = listOf([headingOf(page, ys[0]!), ...ys.slice(1).map(lower)]);
  const title = `${values} by ${listOf([given.x, options.series ?? []].flat().map(lower))}`;
  const frame = {...groupFrame(page, kind, {format: given.format, label: given.x, value: ys[0]!}), title};
  const isLine = kind === "lineChart";
  return figure(page, rows, options, frame, (basis) => {
    const data = seriesData(page, rows, options, basis);
    if (!data) return null;
    const hasPartial = data.series.some(({points}) => points.some(({partial}) => partial));
    const partialMarks = !isLine
      ? "Faint columns"
      : layout === "stacked"
        ? "Rows marked “partial” in the table"
        : "Hollow points";
    return {
      finding: seriesFinding(page, data, options, isLine),
      drawing: plot(given.title ?? title, (canvas) => seriesSpec(page, data, options, isLine, canvas)),
      rows: data.rows,
      columns: data.columns,
      count: data.count,
      key: hasPartial ? `${partialMarks} are ${data.axis.noun}s that the data covers only in part.` : undefined,
      notes: data.notes
    };
  });
}
