import type {ShellPage, Site} from "./shell.js";

/** The last change to a whole page's HTML. */
export function finishHtml(html: string, _page: ShellPage, _site: Site): string {
  return html;
}
