import {rootOf} from "../../core/links.js";
import type {PageData} from "../../core/page-data.js";
import {html, type Markup} from "../../src/components/markup/markup.js";
import {finishHtml} from "./finish-html.js";
import {head, json} from "./head.js";
import {footer, masthead} from "./masthead.js";
import {linkRules, type Site} from "./site.js";

export type {Site} from "./site.js";

/** The HTML that surrounds a page's content. */
export interface PageLayout {
  head: string;
  top: string;
  bottom: string;
  /** Tags that fetch the chart library, which only a markdown page needs. */
  library: string;
}

export interface LayoutPage {
  path: string;
  title: string;
  description: string;
  isFiltered: boolean;
  markdown?: string;
  /** Forces the table of contents on or off, overriding the page's length and front matter. */
  contents?: boolean;
  live?: PageData["live"];
}

function preloads(page: LayoutPage, paths: string[]): Markup {
  return html`${paths.map((path) => html`<link rel="modulepreload" href="${rootOf(page.path) + path}">`)}`;
}

/** Placed after the content, so that scripts do not compete with the lead figure for bandwidth. */
function scripts(page: LayoutPage, {assets}: Site): Markup {
  const [entry, ...imported] = assets.scripts.shell;
  return html`${preloads(page, imported)}<script type="module" src="${rootOf(page.path) + entry}"></script>`;
}

export function pageLayout(page: LayoutPage, site: Site): PageLayout {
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

/** A complete HTML page, rendered without Framework. */
export function plainPage(page: LayoutPage, site: Site, content: Markup): string {
  const {head, top, bottom} = pageLayout(page, site);
  return finishHtml(
    `<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n${viewport}\n${head}\n</head>\n<body>\n${top}\n<main id="observablehq-main">${content.text}</main>\n${bottom}\n</body>\n</html>\n`,
    page,
    site
  );
}
