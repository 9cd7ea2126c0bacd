import {decodeHTMLAttribute} from "entities";
import {resolveLink, type LinkRules} from "../../core/links.js";
import {escapeText} from "../../src/components/markup/markup.js";
import {withContents} from "./contents.js";
import {frontMatterOf} from "../framework/front-matter.js";
import {withFoot} from "./page-foot.js";
import type {LayoutPage} from "./page-layout.js";
import {linkRules, type Site} from "./site.js";

/** Rewrites links for the host. A link to an omitted page loses its `href`, and so shows as plain text. */
function withResolvedLinks(html: string, rules: LinkRules): string {
  if (!rules.preserveExtension && rules.leftOut.length === 0) return html;
  return html.replace(/<script\b.*?<\/script>|(<a\b[^>]*?)\shref="([^"]*)"/gs, (whole, start?: string, text = "") => {
    if (!start) return whole;
    const written = decodeHTMLAttribute(text);
    const href = resolveLink(written, rules);
    return href === written ? whole : href === null ? start : `${start} href="${escapeText(href)}"`;
  });
}

/** Post-processes a complete page: adds its foot and its table of contents, and resolves its links. */
export function finishHtml(html: string, page: LayoutPage, site: Site): string {
  const contents = page.contents ?? frontMatterOf(page).contents;
  const listed = withContents(withFoot(html, page.path), typeof contents === "boolean" ? contents : undefined);
  return withResolvedLinks(listed, linkRules(page.path, site));
}
