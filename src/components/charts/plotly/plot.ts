import {scaleLinear} from "d3-scale";
import type {Data, Layout, LayoutAxis} from "plotly.js";
import type {FormatName} from "../../../../core/format.js";
import {narrowWidth, wideWidth, type Canvas} from "../drawing.js";
import {html, type Markup} from "../../markup/markup.js";
import type {PageContext} from "../../context/page-context.js";

/** A Plotly chart. A colour is the name of a CSS variable, which the browser looks up when it draws. */
export interface PlotSpec {
  data: Data[];
  layout: Partial<Layout>;
}

export const plotHeight = 340;

/** A placeholder at the chart's final height. `<atlas-plot>` draws in it once Plotly has loaded. */
export function plot(label: string, spec: (canvas: Canvas) => PlotSpec): Markup {
  const specs = {wide: spec({width: wideWidth, narrow: false}), narrow: spec({width: narrowWidth, narrow: true})};
  return html`<atlas-plot role="img" aria-label="${label}" style="height:${plotHeight}px" data-specs="${JSON.stringify(specs)}">
    <noscript>This chart needs JavaScript. Its numbers are under Table.</noscript></atlas-plot>`;
}

/** Escapes a label, since Plotly interprets labels as HTML. */
export function plainText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("\n", "<br>");
}

export function axis(settings: Partial<LayoutAxis>, title?: string): Partial<LayoutAxis> {
  return {
    fixedrange: true,

    zeroline: false,
    gridcolor: "--rule",
    linecolor: "--muted",
    tickangle: 0,
    ticks: "outside",
    ticklen: 4,
    tickcolor: "rgba(0,0,0,0)",
    ...(title && {title: {text: plainText(title), font: {size: 13}}}),
    ...settings
  };
}

/** A padded axis range, with ticks in the site's number formats. */
export function numberTicks(
  page: PageContext,
  values: number[],
  name: FormatName | undefined,
  count: number,
  padding = 0.05
): Partial<LayoutAxis> {
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  const pad = (highest - lowest || Math.abs(highest) || 1) * padding;
  const range = [lowest === 0 ? 0 : lowest - pad, highest + pad];
  const ticks = scaleLinear(range, [0, 1])
    .ticks(count)
    .filter((tick) => name !== "count" || Number.isInteger(tick));
  const tickvals = ticks.filter((tick, i) => page.format(tick, name) !== page.format(ticks[i - 1], name));
  return {range, tickvals, ticktext: tickvals.map((tick) => page.format(tick, name).replace(/\.0%$/, "%"))};
}

export function layout(settings: Partial<Layout>): Partial<Layout> {
  return {
    // Margins are fixed because Plotly's `automargin` would draw each chart twice.
    margin: {t: 16, r: 28, b: settings.xaxis?.title ? 56 : 30, l: settings.yaxis?.title ? 84 : 54},
    font: {family: '"Helvetica Neue", Helvetica, Arial, sans-serif', size: 13, color: "--muted"},
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    hoverlabel: {bgcolor: "--ink", bordercolor: "--ink", font: {color: "--paper"}, align: "left"},
    hovermode: "closest",
    dragmode: false,
    showlegend: false,
    ...settings
  };
}

/** The dashed line on which x equals y. */
export function diagonal(values: number[]): Data {
  const ends = [Math.min(...values), Math.max(...values)];
  const line = {color: "--muted", width: 1, dash: "dash"} as const;
  return {type: "scatter", mode: "lines", x: ends, y: ends, line, hoverinfo: "skip"};
}
