/** The script of every page, plain ones too. */
import {startDownloads} from "./browser/downloads.js";
import {startEmbeds} from "./browser/embed.js";
import {carryFilters} from "./browser/filter-links.js";
import {startFolds} from "./browser/folds.js";
import {startMasthead} from "./browser/masthead.js";
import {restorePlace} from "./browser/new-version.js";
import {startSearch} from "./browser/search.js";
import {startTooltips} from "./browser/tooltips.js";

startMasthead();
startSearch();
startTooltips();
startDownloads();
startEmbeds();
startFolds();
carryFilters();
restorePlace();
