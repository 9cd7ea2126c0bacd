import type * as PlotlyTypes from "plotly.js";
import {plotHeight, type PlotSpec} from "../charts/plotly/plot.js";
import {distanceFromView} from "./dom.js";
import {reloadIfOutdated} from "./new-version.js";

type Plotly = typeof PlotlyTypes;

/** Must match the container query in figure.css. */
const narrowBelow = 600;

let plotly: Plotly | undefined;
let loading: Promise<Plotly> | undefined;
const waiting = new Set<PlotElement>();
let timer: ReturnType<typeof setTimeout> | undefined;

export function loadPlotly(): Promise<Plotly> {
  return (loading ??= import("plotly.js-cartesian-dist-min").then((module) => (plotly = module.default)));
}

/** Plotly ignores CSS variables, so colours are looked up here. */
function readSpecs(element: HTMLElement): Record<"wide" | "narrow", PlotSpec> {
  const style = getComputedStyle(element);
  const resolve = (color: unknown): unknown =>
    typeof color === "string" && color.startsWith("--") ? style.getPropertyValue(color).trim() : color;
  return JSON.parse(element.dataset.specs!, (key, value: unknown) => {
    if (!key.endsWith("color")) return value;
    return Array.isArray(value) ? value.map(resolve) : resolve(value);
  });
}

/** Draws a Plotly chart: at once if it is in view, otherwise when the page is idle. */
export class PlotElement extends HTMLElement {
  private drawnWidth = 0;
  private readonly visibilityObserver = new IntersectionObserver(
    // Skip a chart that a filter is about to replace, so that Plotly's download does not delay the engine's.
    ([entry]) => entry?.isIntersecting && !this.closest(".cell[aria-busy]") && this.drawIfWaiting(),
    {rootMargin: "200px"}
  );
  private readonly resizeObserver = new ResizeObserver(
    () => !waiting.has(this) && this.clientWidth !== this.drawnWidth && this.draw()
  );

  connectedCallback(): void {
    waiting.add(this);
    this.visibilityObserver.observe(this);
    this.resizeObserver.observe(this);
    if (plotly && distanceFromView(this) === 0) this.draw();
    drawRestLater();
  }

  disconnectedCallback(): void {
    waiting.delete(this);
    this.visibilityObserver.disconnect();
    this.resizeObserver.disconnect();
    const chart = this.querySelector<HTMLElement>(".js-plotly-plot");
    if (chart) plotly?.purge(chart);
  }

  drawIfWaiting(): Promise<void> {
    return loadPlotly().then(
      () => void (waiting.has(this) && this.draw()),
      async () => {
        waiting.delete(this);
        await reloadIfOutdated();
        this.dataset.failed = "";
        this.textContent = "This chart could not be loaded. Its numbers are under Table.";
      }
    );
  }

  draw(): void {
    waiting.delete(this);
    if (!plotly || this.clientWidth === 0) return;
    this.drawnWidth = this.clientWidth;
    const {data, layout} = readSpecs(this)[this.drawnWidth < narrowBelow ? "narrow" : "wide"];
    const chart = this.querySelector("div") ?? this.appendChild(document.createElement("div"));
    void plotly.react(chart, data, {...layout, width: this.drawnWidth, height: plotHeight}, {displayModeBar: false});
    // With a viewBox the chart scales to a printed page, rather than being cut off.
    for (const svg of chart.querySelectorAll("svg.main-svg"))
      svg.setAttribute("viewBox", `0 0 ${this.drawnWidth} ${plotHeight}`);
    this.dataset.drawn = "";
  }

  /** The chart at the width of a wide column, as an SVG document. */
  async toSvg(width: number): Promise<string> {
    await loadPlotly();
    const url = await plotly!.toImage(readSpecs(this).wide, {format: "svg", width, height: plotHeight});
    return decodeURIComponent(url.slice(url.indexOf(",") + 1));
  }
}

/** Draws the off-screen charts one per task, pausing while a filter change is being drawn. */
function drawRestLater(delay = 250): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const [next] = waiting;
    if (!next) return;
    if (document.querySelector(".cell[aria-busy]")) return drawRestLater();
    void next.drawIfWaiting().then(() => drawRestLater(20));
  }, delay);
}

function plots(): PlotElement[] {
  return [...document.querySelectorAll<PlotElement>("atlas-plot")];
}

/** Settles when every Plotly chart in view is drawn. */
export async function plotsInViewDrawn(): Promise<void> {
  const visible = plots().filter((plot) => distanceFromView(plot) === 0);
  await Promise.all(visible.map((plot) => plot.drawIfWaiting()));
}

export function startPlots(): void {
  customElements.define("atlas-plot", PlotElement);
  const redraw = (): void => plots().forEach((plot) => plot.draw());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      document.documentElement.classList.toggle("light", type === "beforeprint");
      redraw();
    });
  }
}
