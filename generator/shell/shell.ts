import {filterKeys} from "../../core/filters.js";
import {counted, formatDate} from "../../core/format.js";
import type {PageData} from "../../core/page-data.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {html, Markup} from "../../src/components/markup/markup.js";
import type {Assets} from "../assets.js";
import {libraryModule} from "../framework/provided-cells.js";

export interface NavEntry {
  path: string;
  title: string;
}

/** What all pages share. */
export interface Site {
  facts: SiteFacts;
  nav: NavEntry[];
  assets: Assets;
  dataAssets: PageData["assets"];
  filterBar: Markup;
}

/** The frame around one page's content. */
export interface Shell {
  head: string;
  top: string;
  bottom: string;
  /** Tags that fetch the chart library, which only a markdown page needs. */
  library: string;
}

export interface ShellPage extends NavEntry {
  description: string;
  isFiltered: boolean;
  live?: PageData["live"];
}

const builtInOrder = [
  "index",
  "salary",
  "skills",
  "geography",
  "employers",
  "trends",
  "models",
  "profiles/index",
  "explore"
];
const builtInLast = ["report", "quality", "methodology"];

/** The built-in pages in their order, with the project's own before those about the data. */
export function navigation(pages: NavEntry[]): NavEntry[] {
  const place = ({path}: NavEntry): number =>
    builtInOrder.includes(path) ? builtInOrder.indexOf(path) : builtInOrder.length + builtInLast.indexOf(path) + 1;
  return pages.filter(({path}) => path !== "404").sort((a, b) => place(a) - place(b));
}

/** "profiles/index" is linked as "profiles/". */
export function urlOf(path: string): string {
  return path
    .replace(/(^|\/)index$/, "$1")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

export function rootOf(path: string): string {
  return "../".repeat(path.split("/").length - 1) || "./";
}

/** JSON that cannot end the script element that holds it. */
function json(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll("<", "\\u003c"));
}

const icon =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='%231d6996' d='M1 9h4v6H1zm5-4h4v10H6zm5-4h4v14h-4z'/%3E%3C/svg%3E";

/** Runs before the first paint, so that a link with filters never shows unfiltered figures as if they were its own. */
const firstScript = ({facets}: SiteFacts): Markup =>
  new Markup(
    `document.documentElement.classList.add("js");` +
      `if(/[?&](${filterKeys(facets).join("|")})=[^&]/.test(location.search))document.documentElement.classList.add("awaits-filters")`
  );

function head(page: ShellPage, {facts, assets}: Site): Markup {
  const root = rootOf(page.path);
  const title = page.path === "index" ? `${facts.title}: ${page.title}` : `${page.title} | ${facts.title}`;

  return html`<title>${title}</title><meta name="description" content="${page.description}">
    <meta property="og:title" content="${title}"><meta property="og:description" content="${page.description}">
    <meta name="color-scheme" content="light dark"><link rel="icon" href="${icon}">
    <script>${firstScript(facts)}</script><style>${new Markup(assets.css)}</style>
    ${page.live && html`<script type="importmap">${json({imports: {[libraryModule]: root + assets.scripts.page[0]}})}</script>`}
    `;
}

function preloads(page: ShellPage, paths: string[]): Markup {
  return html`${paths.map((path) => html`<link rel="modulepreload" href="${rootOf(page.path) + path}">`)}`;
}

/** They go after the content, so that they do not share the line with the lead figure. */
function scripts(page: ShellPage, {assets}: Site): Markup {
  const [entry, ...imported] = assets.scripts.shell;
  return html`${preloads(page, imported)}<script type="module" src="${rootOf(page.path) + entry}"></script>`;
}

function masthead(page: ShellPage, {facts, nav}: Site): Markup {
  const root = rootOf(page.path);
  const isHere = ({path}: NavEntry): boolean =>
    path === page.path || (path === "profiles/index" && page.path.startsWith("profiles/"));
  const links = nav.map(
    (entry) =>
      html`<a href="${root + urlOf(entry.path)}" ${isHere(entry) && html`aria-current="page"`}>${entry.title}</a>`
  );
  return html`<header class="masthead"><a class="skip" href="#observablehq-main">Skip to the content</a>
    ${facts.synthetic && html`<p class="synthetic"><strong>Synthetic sample.</strong> These postings are made up; do not rely on the figures.</p>`}
    <div class="brand"><a href="${root}">${facts.title}</a>
      <form class="search" role="search"><input type="search" aria-label="Search the site" placeholder="Search roles, skills, charts" autocomplete="off">
        <ul hidden></ul></form></div>
    <nav aria-label="Pages">${links}</nav></header>`;
}

function footer(page: ShellPage, {facts, nav}: Site): Markup {
  const dates =
    facts.firstDate && facts.lastDate && `, posted ${formatDate(facts.firstDate)} to ${formatDate(facts.lastDate)}`;
  const method =
    nav.some(({path}) => path === "methodology") &&
    html`<a href="${rootOf(page.path)}methodology">Method, limits and credits</a>.`;
  return html`<footer class="colophon"><p>Computed from ${counted(facts.postings, facts.synthetic ? "synthetic posting" : "posting")}${dates}.
    Advertised pay is not pay received. ${method}</p></footer>`;
}

export function shell(page: ShellPage, site: Site): Shell {
  const data: PageData = {root: rootOf(page.path), assets: site.dataAssets, facets: site.facts.facets, live: page.live};
  return {
    head: head(page, site).text,
    top: html`${masthead(page, site)}${page.isFiltered && site.filterBar}`.text,
    bottom:
      html`${footer(page, site)}<script type="application/json" id="atlas-page">${json(data)}</script>${scripts(page, site)}`
        .text,
    library: preloads(page, site.assets.scripts.page).text
  };
}

export const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';

/** A whole page of plain HTML, with no Framework in it. */
export function plainPage(page: ShellPage, site: Site, content: Markup): string {
  const {head, top, bottom} = shell(page, site);
  return `<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n${viewport}\n${head}\n</head>\n<body>\n${top}\n<main id="observablehq-main">${content.text}</main>\n${bottom}\n</body>\n</html>\n`;
}
