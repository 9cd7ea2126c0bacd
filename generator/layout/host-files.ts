import {profileKinds} from "../../core/facts/navigation.js";
import {resolveLink, rootOf} from "../../core/links.js";
import {profilePath} from "../../core/profiles.js";
import type {Log} from "../../project/log.js";
import {html} from "../../src/components/markup/markup.js";
import {writeSiteFile} from "../write-site-file.js";
import {drawPreview, previewImage} from "./preview-image.js";
import {viewport} from "./page-layout.js";
import {linkRules, publicRoot, publicUrl, type Site} from "./site.js";

/** Redirects with the query string intact. The meta refresh drops it, so is only a fallback. */
const redirectScript = `{const to=new URL(document.links[0].href);for(const pair of new URLSearchParams(location.search))to.searchParams.append(...pair);to.hash||=location.hash;location.replace(to)}`;

/** A redirect for a URL that an earlier build may have published. `link` is relative to the site root. */
function redirectPage(path: string, link: string, site: Site): string {
  const href = resolveLink(rootOf(path) + link, linkRules(path, site));
  const top = html`<meta http-equiv="refresh" content="2; url=${href}"><meta name="robots" content="noindex">
    <meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>${site.facts.title}</title>`;
  const words = html`<p>The site’s present data gives no such page. <a href="${href}">Go on to the nearest one</a>.</p>`;
  return `<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n${viewport}\n${top.text}\n${words.text}\n<script>${redirectScript}</script>\n</html>\n`;
}

function sitemap(site: Site): string {
  const {facts, listed} = site;
  const profiles = profileKinds.flatMap((kind) => facts.profiles[kind].map((name) => profilePath(facts, kind, name)!));
  const urls = [...listed, ...profiles].map((path) => html`<url><loc>${publicUrl(path, site)}</loc></url>`.text);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join("\n")}\n</urlset>\n`;
}

/**
 * Writes .nojekyll and the redirects and, if the site's URL is configured, the sitemap, preview image and robots.txt.
 */
export async function writeHostFiles(out: string, site: Site, log: Log): Promise<void> {
  // Without it, GitHub Pages drops folders whose names start with an underscore.
  await writeSiteFile(out, ".nojekyll", "");
  for (const [path, link] of site.redirects) await writeSiteFile(out, `${path}.html`, redirectPage(path, link, site));
  const root = publicRoot(site);
  if (!root) return;
  await writeSiteFile(out, "sitemap.xml", sitemap(site));
  await writeSiteFile(out, previewImage.path, await drawPreview(site.facts, site.theme.accent, root, log));
  // Crawlers look for robots.txt only at the root of a host.
  if (new URL(root).pathname === "/")
    await writeSiteFile(out, "robots.txt", `User-agent: *\nAllow: /\nSitemap: ${root}sitemap.xml\n`);
}
