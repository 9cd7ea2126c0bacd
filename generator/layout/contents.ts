import {sum} from "d3-array";

/** The estimate below is rough, so this lies well under the 5,000 px from which a page must have its list. */
const longPage = 4000;

/** About how many pixels a page takes on a phone, where it is longest. */
function estimatedHeight(main: string): number {
  const shown = main.replace(/<details\b(?![^>]*\sopen).*?<\/details>|<svg class="wide".*?<\/svg>/gs, "");
  const all = (pattern: RegExp): RegExpExecArray[] => [...shown.matchAll(pattern)];
  const drawings = sum(
    all(/<svg\b[^>]*viewBox="\S+ \S+ ([\d.]+) ([\d.]+)"/g),
    ([, width, height]) => Math.min(1, 358 / Number(width)) * Number(height)
  );
  const tables = sum(all(/(table-scroll[^>]*>\s*)?<table\b.*?<\/table>/gs), ([table, scrolls]) =>
    Math.min(scrolls ? 475 : Infinity, table.split("<tr").length * 45)
  );
  const text = shown.replace(/<(svg|table|select|script|style)\b.*?<\/\1>|<[^>]*>/gs, "").replace(/\s+/g, " ");
  const blocks = {"<atlas-plot": 360, "<figure": 70, "<h[1-3]": 80, "<(p|li|dt|label)[ >]": 25};
  const spacing = sum(Object.entries(blocks), ([tag, height]) => all(new RegExp(tag, "g")).length * height);
  return drawings + tables + text.length * 0.6 + spacing;
}

/**
 * Lists a long page's sections, unless `wanted` settles it. The list goes before the first heading after the lead figure,
 * which it so never pushes down, or before the first of all on a page that opens with words.
 */
export function withContents(html: string, wanted?: boolean): string {
  const [start, end] = [html.indexOf("<main"), html.lastIndexOf("</main>")];
  if (wanted === false || start < 0) return html;
  const main = html.slice(start, end);
  // What a cell shows is replaced in the browser, and the list would go with it.
  const fixed = main.replace(/<observablehq-loading>.*?<\/observablehq-loading>/gs, (cell) => " ".repeat(cell.length));
  const headings = [...fixed.matchAll(/<h2 id="([^"]+)"[^>]*>(.*?)<\/h2>/gs)];
  if (headings.length < 2 || !(wanted || estimatedHeight(main) >= longPage)) return html;
  const leadFigure = main.indexOf("<figure");
  const next = headings[leadFigure > headings[0]!.index && leadFigure < headings[1]!.index ? 1 : 0]!;
  const items = headings.map(({0: heading, 1: id, index}) => {
    const words = main.slice(index, index + heading.length).replace(/<[^>]*>/g, "");
    return `<li><a href="#${id}">${words}</a></li>`;
  });
  const list = `<nav class="contents" aria-label="On this page"><p>On this page</p><ul>${items.join("")}</ul></nav>`;
  return html.slice(0, start + next.index) + list + html.slice(start + next.index);
}
