import {filterSearch, parseFilters} from "../../../core/filters.js";
import {pageData} from "./page-data.js";

/** A relative link to another page: not to another host, nor to a place on this page. */
const toPage = /^(?![a-z][\w+.-]*:|\/)([^?#]+)(\?[^#]*)?(#.*)?$/i;

/** Writes the page's filters into its links to the site's other pages. Links that set filters of their own stay. */
export function carryFilters(scope: ParentNode = document): void {
  const filters = filterSearch(parseFilters(location.search, pageData.facets));
  for (const link of scope.querySelectorAll("a[href]:not([download])")) {
    const [, path, search = "", hash = ""] = toPage.exec(link.getAttribute("href")!) ?? [];
    if (!path || search === filters || (search && !link.hasAttribute("data-carries"))) continue;
    link.setAttribute("data-carries", "");
    link.setAttribute("href", path + filters + hash);
  }
}
