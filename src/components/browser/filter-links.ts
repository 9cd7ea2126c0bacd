import {filterSearch, parseFilters} from "../../../core/filters.js";
import {relativeLink, resolveLink} from "../../../core/links.js";
import {pageData} from "./page-data.js";

/** Rewrites internal links for the host, as the build does, and adds the current filters to those that have none. */
export function carryFilters(scope: ParentNode = document): void {
  const filters = filterSearch(parseFilters(location.search, pageData.facets));
  const {links} = pageData;
  for (const link of scope.querySelectorAll("a[href]:not([download])")) {
    const written = link.getAttribute("href")!;
    const href = resolveLink(written, links);
    if (href === null) {
      link.removeAttribute("href");
      continue;
    }
    const [, path, search = "", hash = ""] = relativeLink.exec(href) ?? [];
    const carries = path && search !== filters && (!search || link.hasAttribute("data-carries"));
    if (carries) link.setAttribute("data-carries", "");
    const wanted = carries ? path + filters + hash : href;
    if (wanted !== written) link.setAttribute("href", wanted);
  }
}
