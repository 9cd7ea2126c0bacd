import {svg, type Content, type Markup} from "../markup/markup.js";

export interface Canvas {
  width: number;
  narrow: boolean;
}

export interface Picture {
  height: number;
  body: Content;
}

export const wideWidth = 800;
export const narrowWidth = 358;

/** One SVG that scales with its column. */
export function drawing(label: string, width: number, {height, body}: Picture, className = ""): Markup {
  return svg`<svg class="${className}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="group"
    aria-label="${label}">${body}</svg>`;
}

/** Draws a chart twice, for desktop and phone widths. CSS shows one of them, so no script is needed. */
export function responsive(label: string, draw: (canvas: Canvas) => Picture): Markup {
  return svg`${drawing(label, wideWidth, draw({width: wideWidth, narrow: false}), "wide")}
    ${drawing(label, narrowWidth, draw({width: narrowWidth, narrow: true}), "narrow")}`;
}

/** Lines of text centred on `y`. */
export function textLines(lines: readonly string[], x: number, y: number, className: string): Markup {
  const top = y + 4.5 - (lines.length - 1) * 7;
  const spans = lines.map(
    (line, i) => svg`<tspan x="${x}" y="${top + i * 14}">${line}${i < lines.length - 1 && " "}</tspan>`
  );
  return svg`<text class="${className}">${spans}</text>`;
}
