/** The script of every page, plain ones too. */
import {startDownloads} from "./browser/downloads.js";
import {carryFilters} from "./browser/filter-links.js";
import {startSearch} from "./browser/search.js";
import {startTooltips} from "./browser/tooltips.js";

startSearch();
startTooltips();
startDownloads();
carryFilters();
