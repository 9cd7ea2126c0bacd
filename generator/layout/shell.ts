import {rootOf} from "../../core/links.js";
import type {PageData} from "../../core/page-data.js";
import {html, type Markup} from "../../src/components/markup/markup.js";
import {finishHtml} from "./finish-html.js";
import {head, json} from "./head.js";
import {footer, masthead} from "./masthead.js";
import {linkRules, type Site} from "./site.js";

export {rootOf, urlOf} from "../../core/links.js";
export type {Site} from "./site.js";

/** The frame around one page's content. */
export interface Shell {
  head: string;
  top: string;
  bottom: string;
  /** Tags that fetch the chart library, which only a markdown page needs. */
  library: string;
}

export interface ShellPage {
  path: string;
  title: string;
  description: string;
  isFiltered: boolean;
  markdown?: string;
  /** Whether it has a contents list, where that is not for its length or its front matter to say. */
  contents?: boolean;
  live?: PageData["live"];
}

function preloads(page: ShellPage, paths: string[]): Markup {
  return html`${paths.map((path) => html`<link rel="modulepreload" href="${rootOf(page.path) + path}">`)}`;
}

/** They go after the content, so that they do not share the line with the lead figure. */
function scripts(page: ShellPage, {assets}: Site): Markup {
  const [entry, ...imported] = assets.scripts.shell;
  return html`${preloads(page, imported)}<script type="module" src="${rootOf(page.path) + entry}"></script>`;
}

export function shell(page: ShellPage, site: Site): Shell {
  const data: PageData = {
    root: rootOf(page.path),
    assets: site.dataAssets,
    facets: site.facts.facets,
    links: linkRules(page.path, site),
    live: page.live
  };
  return {
    head: head(page, site).text,
    top: html`${masthead(page.path, site)}${page.isFiltered && site.filterBar}`.text,
    bottom:
      html`${footer(page.path, site)}<script type="application/json" id="atlas-page">${json(data)}</script>${scripts(page, site)}`
        .text,
    library: preloads(page, site.assets.scripts.page).text
  };
}

export const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';

/** A whole page of plain HTML, with no Framework in it. */
export function plainPage(page: ShellPage, site: Site, content: Markup): string {
  const {head, top, bottom} = shell(page, site);
  return finishHtml(
    `<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n${viewport}\n${head}\n</head>\n<body>\n${top}\n<main id="observablehq-main">${content.text}</main>\n${bottom}\n</body>\n</html>\n`,
    page,
    site
  );
}
