import {filterKeys} from "../../core/filters.js";
import {rootOf} from "../../core/links.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {html, Markup} from "../../src/components/markup/markup.js";
import {isPayPage} from "../framework/front-matter.js";
import {libraryModule} from "../framework/provided-cells.js";
import {previewImage} from "./preview-image.js";
import type {LayoutPage} from "./page-layout.js";
import {publicRoot, publicUrl, type Site} from "./site.js";

/** JSON escaped for embedding in a `<script>` element. */
export function json(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll("<", "\\u003c"));
}

const builtInIcon = (colour: string): string =>
  `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='${encodeURIComponent(colour)}' d='M1 9h4v6H1zm5-4h4v10H6zm5-4h4v14h-4z'/%3E%3C/svg%3E`;

/**
 * Runs before the first paint. It marks unfiltered figures as pending when the URL has filters, and hides all but one
 * figure for `?embed=ID`.
 */
const prePaintScript = ({facets}: SiteFacts): Markup =>
  new Markup(
    `{const{classList:c}=document.documentElement,id=new URLSearchParams(location.search).get("embed");c.add("js");` +
      `if(/[?&](${filterKeys(facets).join("|")})=[^&]/.test(location.search))c.add("awaits-filters");` +
      `if(id){c.add("embedded");const kept=":is(#"+CSS.escape(id)+",.tooltip,.embed-credit,.filters-off #filter-status)";` +
      `document.head.appendChild(document.createElement("style")).textContent=` +
      "`body :not(${kept},${kept} *,:has(${kept})){display:none!important}`}}"
  );

/**
 * Starts downloading the query engine early when the URL has filters. A clone of the response is read to the end,
 * because an unread download stalls.
 */
const preloadEngine = new Markup(
  `self.atlasDownloads=new Map;if(document.documentElement.classList.contains("awaits-filters"))(async url=>{` +
    `if(await self.caches?.match(url).catch(()=>{})||atlasDownloads.has(url))return;` +
    `const download=fetch(url,{priority:"low"});atlasDownloads.set(url,download);await(await download).clone().arrayBuffer()` +
    `})(new URL(document.currentScript.dataset.wasm,document.baseURI).href).catch(()=>{})`
);

/** "Your pay" has nothing to show until these arrive, so they are asked for first. */
function payScripts(root: string, {assets, dataAssets}: Site): Markup {
  const [entry, ...imported] = assets.scripts.pay;
  return html`<link rel="preload" as="fetch" crossorigin href="${root + dataAssets.pay}">
    ${imported.map((path) => html`<link rel="modulepreload" href="${root + path}">`)}<script type="module" src="${root + entry}"></script>`;
}

/** Metadata for search engines and link previews (Open Graph). */
function metaTags(page: LayoutPage, title: string, site: Site): Markup {
  const url = page.path !== "404" && publicUrl(page.path, site);
  return html`<meta name="description" content="${page.description}"><meta property="og:site_name" content="${site.facts.title}">
    <meta property="og:title" content="${title}"><meta property="og:description" content="${page.description}">
    ${
      url &&
      html`<link rel="canonical" href="${url}"><meta property="og:url" content="${url}"><meta property="og:type" content="website">
      <meta property="og:image" content="${publicRoot(site) + previewImage.path}"><meta property="og:image:width" content="${previewImage.width}">
      <meta property="og:image:height" content="${previewImage.height}"><meta name="twitter:card" content="summary_large_image">`
    }`;
}

export function head(page: LayoutPage, site: Site): Markup {
  const {facts, assets, theme} = site;
  const root = rootOf(page.path);
  const title = page.path === "index" ? `${facts.title}: ${page.title}` : `${page.title} | ${facts.title}`;
  const stylesheet = (path: string): Markup => html`<link rel="stylesheet" href="${root + path}">`;
  // Markdown pages inline the CSS, to paint sooner. The many profile pages share one file.
  const styles = page.live ? html`<style>${new Markup(theme.css)}</style>` : stylesheet(theme.cssFile);
  return html`<title>${title}</title>${metaTags(page, title, site)}
    <meta name="color-scheme" content="light dark"><link rel="icon" href="${theme.favicon ? root + theme.favicon : builtInIcon(theme.accent)}">
    <script>${prePaintScript(facts)}</script>${page.isFiltered && html`<script data-wasm="${root + assets.engine.wasm}">${preloadEngine}</script>`}
    ${isPayPage(page) && site.dataAssets.pay && payScripts(root, site)}
    ${styles}${theme.stylesheet && stylesheet(theme.stylesheet)}
    ${page.live && html`<script type="importmap">${json({imports: {[libraryModule]: root + assets.scripts.page[0]}})}</script>`}
    `;
}
