import {sum} from "d3-array";

/** Pages of 5,000 px or more need a table of contents. This threshold is lower because the height is only estimated. */
const longPage = 4000;

/** Estimates a page's height in pixels on a phone. */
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
 * Adds a table of contents to a long page; `wanted` forces it on or off. It goes before the first section heading, or
 * before the second if the first section holds the lead figure, so that it does not push that figure down.
 */
export function withContents(html: string, wanted?: boolean): string {
  const [start, end] = [html.indexOf("<main"), html.lastIndexOf("</main>")];
  if (wanted === false || start < 0) return html;
  const main = html.slice(start, end);
  // Ignore headings inside cells: the browser replaces a cell's content, and would remove the list with it.
  const blank = (text: string): string => " ".repeat(text.length);
  const fixed = main
    .replace(/<section class="if-drawn">.*?<\/section>/gs, (section) =>
      /<figure|<p id=|class="count"/.test(section) ? section : blank(section)
    )
    .replace(/<observablehq-loading>.*?<\/observablehq-loading>/gs, blank);
  const headings = [...fixed.matchAll(/<h2 id="([^"]+)"[^>]*>(.*?)<\/h2>/gs)];
  if (headings.length < 2 || !(wanted || estimatedHeight(main) >= longPage)) return html;
  const leadFigure = main.indexOf("<figure");
  const next = headings[leadFigure > headings[0]!.index && leadFigure < headings[1]!.index ? 1 : 0]!;
  const items = headings.map(({0: heading, 1: id, index}) => {
    const words = main.slice(index, index + heading.length).replace(/<[^>]*>/g, "");
    return `<li><a href="#${id}">${words}</a></li>`;
  });
  const list = `<nav class="contents" aria-label="On this page"><p>On this page</p><ul>${items.join("")}</ul></nav>`;
  // The list stays outside a section, which a filter may hide.
  const at = start + main.slice(0, next.index).replace(/<section class="if-drawn">\s*$/, "").length;
  return html.slice(0, at) + list + html.slice(at);
}
