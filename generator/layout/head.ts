import {filterKeys} from "../../core/filters.js";
import {rootOf} from "../../core/links.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {html, Markup} from "../../src/components/markup/markup.js";
import {libraryModule} from "../framework/provided-cells.js";
import {previewImage} from "./preview-image.js";
import type {ShellPage} from "./shell.js";
import {publicRoot, publicUrl, type Site} from "./site.js";

/** JSON that cannot end the script element that holds it. */
export function json(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll("<", "\\u003c"));
}

const builtInIcon = (colour: string): string =>
  `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='${encodeURIComponent(colour)}' d='M1 9h4v6H1zm5-4h4v10H6zm5-4h4v14h-4z'/%3E%3C/svg%3E`;

/**
 * Runs before the first paint, so that a link with filters never shows unfiltered figures as if they were its own,
 * and `?embed=ID` shows nothing but that figure. It is the same on every page.
 */
const firstScript = ({facets}: SiteFacts): Markup =>
  new Markup(
    `{const{classList:c}=document.documentElement,id=new URLSearchParams(location.search).get("embed");c.add("js");` +
      `if(/[?&](${filterKeys(facets).join("|")})=[^&]/.test(location.search))c.add("awaits-filters");` +
      `if(id){c.add("embedded");const kept=":is(#"+CSS.escape(id)+",.tooltip,.embed-credit,.filters-off #filter-status)";` +
      `document.head.appendChild(document.createElement("style")).textContent=` +
      "`body :not(${kept},${kept} *,:has(${kept})){display:none!important}`}}"
  );

/**
 * A link with filters needs the engine, so its download begins before the page is read. The copy is read to its end
 * because a download that nobody reads stalls.
 */
const beginDownload = new Markup(
  `self.atlasDownloads=new Map;if(document.documentElement.classList.contains("awaits-filters"))(async url=>{` +
    `if(await self.caches?.match(url).catch(()=>{})||atlasDownloads.has(url))return;` +
    `const download=fetch(url,{priority:"low"});atlasDownloads.set(url,download);await(await download).clone().arrayBuffer()` +
    `})(new URL(document.currentScript.dataset.wasm,document.baseURI).href).catch(()=>{})`
);

/** What search engines and the previews of shared links read. */
function sharing(page: ShellPage, title: string, site: Site): Markup {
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

export function head(page: ShellPage, site: Site): Markup {
  const {facts, assets, look} = site;
  const root = rootOf(page.path);
  const title = page.path === "index" ? `${facts.title}: ${page.title}` : `${page.title} | ${facts.title}`;
  const stylesheet = (path: string): Markup => html`<link rel="stylesheet" href="${root + path}">`;
  // The few markdown pages paint sooner with the styles in them. The many plain ones share a file.
  const styles = page.live ? html`<style>${new Markup(look.css)}</style>` : stylesheet(look.cssFile);
  return html`<title>${title}</title>${sharing(page, title, site)}
    <meta name="color-scheme" content="light dark"><link rel="icon" href="${look.favicon ? root + look.favicon : builtInIcon(look.accent)}">
    <script>${firstScript(facts)}</script>${page.isFiltered && html`<script data-wasm="${root + assets.engine.wasm}">${beginDownload}</script>`}
    ${styles}${look.stylesheet && stylesheet(look.stylesheet)}
    ${page.live && html`<script type="importmap">${json({imports: {[libraryModule]: root + assets.scripts.page[0]}})}</script>`}
    `;
}
