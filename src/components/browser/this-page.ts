import {pageContext} from "../context/page-context.js";
import {currentFilters} from "./filter-state.js";
import {pageData} from "./page-data.js";

/** The context of the markdown page that this browser shows. */
export const page = pageContext(pageData.live!.facts, pageData.root, currentFilters);
