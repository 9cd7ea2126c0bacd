import {wideWidth} from "../charts/drawing.js";
import {wrap} from "../charts/text-size.js";
import {Markup, svg} from "../markup/markup.js";
import type {PlotElement} from "./plot-element.js";

const margin = 24;
const styles = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-linejoin",
  "stroke-dasharray",
  "paint-order",
  "font-size",
  "font-weight",
  "text-anchor"
];

/** Serialises a chart with its styles inlined, and its links and tooltips removed. */
function selfContained(original: SVGSVGElement): {text: string; height: number} {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const originals = original.querySelectorAll("*");
  copy.querySelectorAll("*").forEach((element, i) => {
    const computed = getComputedStyle(originals[i]!);
    for (const name of styles) element.setAttribute(name, computed.getPropertyValue(name));
    for (const name of ["class", "href", "data-tip", "aria-label"]) element.removeAttribute(name);
  });
  copy.querySelectorAll("rect[fill='rgba(0, 0, 0, 0)']").forEach((target) => target.remove());
  const {width, height} = original.viewBox.baseVal;
  const scaled = Math.ceil((height * wideWidth) / width);
  copy.setAttribute("width", String(wideWidth));
  copy.setAttribute("height", String(scaled));
  return {text: new XMLSerializer().serializeToString(copy), height: scaled};
}

/** A standalone SVG of a figure, with its finding, caption and notes. */
export async function figureSvg(figure: HTMLElement): Promise<Blob> {
  const plot = figure.querySelector<PlotElement>("atlas-plot");
  const chart = plot
    ? {text: await plot.toSvg(wideWidth), height: plot.clientHeight}
    : selfContained(figure.querySelector(".drawing > svg")!);
  const color = (name: string): string => getComputedStyle(figure).getPropertyValue(name).trim();
  let y = margin;
  const paragraph = (selector: string, size: number, fill: string, weight = 400): Markup[] => {
    const text = figure.querySelector(selector)?.textContent?.trim();
    const lines = text ? wrap(text, wideWidth / (weight > 400 ? 1.08 : 1), 6, size) : [];
    return lines.map(
      (line) =>
        svg`<text x="${margin}" y="${(y += size * 1.35)}" font-size="${size}" font-weight="${weight}" fill="${color(fill)}">${line}</text>`
    );
  };
  const heading = [paragraph(".finding", 18, "--ink", 700), paragraph(".caption", 13, "--muted")];
  const body = svg`<g transform="translate(${margin},${y + 16})">${new Markup(chart.text)}</g>`;
  y += chart.height + 20;
  const notes = paragraph(".notes", 12, "--muted");
  const [width, height] = [wideWidth + margin * 2, Math.ceil(y + margin)];
  const image = svg`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
    font-family="Helvetica, Arial, sans-serif"><title>${figure.dataset.title}</title>
    <rect width="${width}" height="${height}" fill="${color("--paper")}"/>${heading}${body}${notes}</svg>`;
  // XML forbids most control characters, which a label may contain.
  return new Blob([image.text.replace(/\p{Cc}/gu, " ")], {type: "image/svg+xml"});
}

/** Rendered at 2×, for slides and high-density screens. */
export async function figurePng(figure: HTMLElement): Promise<Blob> {
  const image = Object.assign(new Image(), {src: URL.createObjectURL(await figureSvg(figure))});
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * 2, image.height * 2);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob({type: "image/png"});
}
