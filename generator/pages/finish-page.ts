import {edit} from "../framework/edit-output.js";
import {viewport, type Shell} from "../layout/shell.js";
import type {EvaluatedPage} from "./evaluate-page.js";

/** Framework stamps attached files with the time of the build, which would make no two builds alike. */
export function withoutTimes(code: string): string {
  const isStamped = /registerFile\(.*"lastModified"/.test(code);
  return isStamped ? edit(code, /"lastModified":[\d.]+,/g, () => "") : code;
}

/**
 * Laying out a long page takes longer than fetching it, so the filters' fields and what follows the lead figure are
 * hidden until that has been painted.
 */
const beforeLead = `<script>if(!location.hash)document.documentElement.classList.add("lead-first")</script>`;
const afterLead = `<script class="lead-end">{const show=()=>document.documentElement.classList.remove("lead-first");
requestAnimationFrame(()=>setTimeout(show));setTimeout(show,300)}</script>`;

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
  const scripts: string[] = [];
  const filled = new Set<string>();
  const split = html.lastIndexOf("</head>\n<body>");
  let [head, body] = [withoutTimes(html.slice(0, split)), html.slice(split)];
  head = edit(head, "<html>", () => '<html lang="en">');
  head = edit(head, /<title>.*?<\/title>\n/s, () => "");
  head = edit(head, /<link rel="modulepreload"[^>]*>/g, (tag) => (scripts.push(tag), ""));
  head = edit(head, /<script type="module">.*?<\/script>/gs, (tag) => (scripts.push(tag), ""));
  // Framework's own viewport stops a reader from zooming.
  head = edit(head, /<meta name="viewport"[^>]*>/, () => `${viewport}\n${shell.head}`);
  body = edit(body, /<\/body>\n<\/html>\s*$/, () => "");
  body = edit(body, / class="cell"><!--:([\w-]+):-->/g, (whole, id) => {
    const cell = cells.get(id);
    if (!cell) return whole;
    filled.add(id);
    const live = cell.queries ? ` data-queries="${cell.queries.join(" ")}"` : "";
    return ` class="cell"${live}>${cell.html && `<observablehq-loading>${cell.html}</observablehq-loading>`}<!--:${id}:-->`;
  });
  const lost = [...cells.keys()].find((id) => !filled.has(id));
  if (lost) throw new Error(`Framework's output has no place for the cell ${lost}.`);
  // Not every page has a figure.
  body = body.replace(/<\/figure><\/observablehq-loading><!--:[\w-]+:--><\/div><\/div>/, (lead) => lead + afterLead);
  body = edit(
    body,
    "</head>\n<body>",
    (start) => `${start}${body.includes(afterLead) ? beforeLead : ""}\n${shell.top}`
  );
  return `${head}${body}${shell.bottom}${afterFirstPaint(shell.library + scripts.join("\n"))}\n</body>\n</html>\n`;
}
