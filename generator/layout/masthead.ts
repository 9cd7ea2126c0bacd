import {counted, formatDate} from "../../core/format.js";
import {rootOf, urlOf} from "../../core/links.js";
import {searchResults} from "../../src/components/pages/market/find-my-job.js";
import {html, type Content, type Markup} from "../../src/components/markup/markup.js";
import {isAddress, type NavLink} from "./navigation.js";
import type {Site} from "./site.js";

const logoHeight = 28;

function pageLinks(here: string, {nav}: Site): Markup[] {
  const anchor = ({path, title}: NavLink): Markup =>
    html`<a href="${isAddress(path) ? path : rootOf(here) + urlOf(path)}"${path === here && html` aria-current="page"`}>${title}</a>`;
  return nav.map((entry) =>
    "links" in entry
      ? html`<details><summary>${entry.title}</summary><div class="menu">${entry.links.map(anchor)}</div></details>`
      : anchor(entry)
  );
}

export function masthead(path: string, site: Site): Markup {
  const {facts, theme} = site;
  const root = rootOf(path);
  const width = theme.logo?.ratio && html`width="${Math.round(theme.logo.ratio * logoHeight)}"`;
  const logo = theme.logo && html`<img src="${root + theme.logo.path}" alt="" height="${logoHeight}" ${width}>`;
  return html`<header class="masthead"><a class="skip" href="#observablehq-main">Skip to the content</a>
    ${facts.synthetic && html`<p class="synthetic"><strong>Synthetic sample.</strong> These postings are made up<span>; do not rely on the figures</span>.</p>`}
    <div class="brand"><a href="${root}"${facts.title.length > (logo ? 14 : 22) && html` class="long"`}>${logo}<span>${facts.title}</span></a>
      <form class="search" role="search" aria-label="Site"><input type="search" aria-label="Search the site" placeholder="Search" autocomplete="off" autocapitalize="off">
        ${searchResults}</form></div>
    <nav aria-label="Pages"><div class="pages">${pageLinks(path, site)}</div></nav></header>`;
}

/** Turns `[text](url)` into a link, external or relative to the site root. All other text is escaped. */
function withLinks(text: string, root: string): Content {
  return text.split(/(\[[^\]]+\]\([^()\s]+\))/).map((part) => {
    const [, words, address] = /^\[([^\]]+)\]\(([^()\s]+)\)$/.exec(part) ?? [];
    if (!address) return part;
    return html`<a href="${isAddress(address) ? address : root + address.replace(/^\.?\//, "")}">${words}</a>`;
  });
}

export function footer(path: string, {facts, pages, config}: Site): Markup {
  const root = rootOf(path);
  const dates =
    facts.firstDate && facts.lastDate && `, posted ${formatDate(facts.firstDate)} to ${formatDate(facts.lastDate)}`;
  const method = pages.includes("methodology") && html`<a href="${root}methodology">Method, limits and credits</a>.`;
  return html`<footer class="colophon">${config.theme.footer && html`<p>${withLinks(config.theme.footer, root)}</p>`}
    <p>Computed from ${counted(facts.postings, facts.synthetic ? "synthetic posting" : "posting")}${dates}.
    Advertised pay is not pay received. ${method}</p></footer>`;
}
