import {parseFilters, withFilters} from "../../../core/filters.js";
import {pageData} from "./page-data.js";

/** Writes the page's filters into its links to the site's other pages. Links that set filters of their own stay. */
export function carryFilters(scope: ParentNode = document): void {
  const root = new URL(pageData.root, document.baseURI).href;
  const filters = parseFilters(location.search);
  for (const link of scope.querySelectorAll("a[href]:not([download])")) {
    const href = link.getAttribute("href")!;
    const [, path = "", search = "", hash = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/.exec(href) ?? [];
    const ownsFilters = search !== "" && !link.hasAttribute("data-carries");
    if (
      path === "" ||
      ownsFilters ||
      !URL.canParse(href, document.baseURI) ||
      !new URL(href, document.baseURI).href.startsWith(root)
    )
      continue;
    link.setAttribute("data-carries", "");
    link.setAttribute("href", path + withFilters("", filters) + hash);
  }
}
