import {viewport, type Shell} from "../shell/shell.js";
import type {EvaluatedPage} from "./evaluate-page.js";

/** Framework stamps attached files with the time of the build, which would make no two builds alike. */
export function withoutTimes(code: string): string {
  return code.replace(/"lastModified":[\d.]+,/g, "");
}

/** Laying out a long page takes longer than fetching it, so what follows the lead figure is hidden until that has been painted. */
const paintLeadFirst = `<script class="lead-end">if(!location.hash){const{classList:c}=document.documentElement,show=()=>c.remove("lead-first");
c.add("lead-first");requestAnimationFrame(()=>setTimeout(show));setTimeout(show,300)}</script>`;

/** Fetching and compiling scripts would hold up the first paint, so they wait for it. A tab in the background has none. */
function afterFirstPaint(tags: string): string {
  return `<template>${tags}</template><script>{const tags=document.currentScript.previousElementSibling,
start=()=>tags.replaceWith(document.importNode(tags.content,true));
new PerformanceObserver(start).observe({type:"paint",buffered:true});setTimeout(start,300)}</script>`;
}

/**
 * Puts the site's frame and the computed figures into the HTML that Framework wrote.
 * Each figure goes inside its cell's loading indicator, which Framework removes when the cell first shows something.
 */
export function finishPage(html: string, {cells}: EvaluatedPage, shell: Shell): string {
  const split = html.lastIndexOf("</head>\n<body>");
  const scripts: string[] = [];
  const head = withoutTimes(html.slice(0, split))
    .replace("<html>", '<html lang="en">')
    .replace(/<title>.*?<\/title>\n/s, "")
    .replace(/<link rel="modulepreload"[^>]*>|<script type="module">.*?<\/script>/gs, (tag) => (scripts.push(tag), ""))
    // Framework's own viewport stops a reader from zooming.
    .replace(/<meta name="viewport"[^>]*>/, () => `${viewport}\n${shell.head}`);
  const body = html
    .slice(split)
    .replace(/<\/body>\n<\/html>\s*$/, "")
    .replace(/ class="cell"><!--:([\w-]+):-->/g, (whole, id: string) => {
      const cell = cells.get(id);
      if (!cell) return whole;
      const live = cell.queries ? ` data-queries="${cell.queries.join(" ")}"` : "";
      return ` class="cell"${live}>${cell.html && `<observablehq-loading>${cell.html}</observablehq-loading>`}<!--:${id}:-->`;
    })
    .replace(/<\/figure><\/observablehq-loading><!--:[\w-]+:--><\/div><\/div>/, (lead) => lead + paintLeadFirst)
    .replace("<body>", () => `<body>\n${shell.top}`);
  return `${head}${body}${shell.bottom}${afterFirstPaint(shell.library + scripts.join("\n"))}\n</body>\n</html>\n`;
}
