/** The script of a markdown page: what its cells import as "atlas:components". */
import {isFiltered, type Filters} from "../../core/filters.js";
import {startConsole} from "./browser/console-element.js";
import {toElement} from "./browser/dom.js";
import {startFilterBar} from "./browser/filter-bar.js";
import {startControls} from "./browser/input-element.js";
import {startLiveCells} from "./browser/live-cells.js";
import {reloadIfOutdated} from "./browser/new-version.js";
import {useSnapshot} from "./browser/page-engine.js";
import {queryNow, sql, startQueries, warmEngine} from "./browser/page-queries.js";
import {plotsInViewDrawn, startPlots} from "./browser/plot-element.js";
import {startPostingTitles} from "./browser/posting-title-element.js";
import {page} from "./browser/this-page.js";
import {libraryFor} from "./library.js";
import {Markup} from "./markup/markup.js";
import type {SqlTag} from "./context/query-source.js";

export {observeFilters} from "./browser/filter-state.js";
export {loadPlotly} from "./browser/plot-element.js";
export {fetchAsset as siteData} from "./browser/page-data.js";

export const site = page.facts;

function shown(value: unknown): unknown {
  // A map loads its shapes on demand, from a file that a deployment may have removed.
  if (value instanceof Promise) return value.then(shown, () => reloadIfOutdated().then(() => value));
  return value instanceof Markup ? toElement(value) : value;
}

/** The library, giving elements in place of markup, as Framework displays them. */
export const components = Object.fromEntries(
  Object.entries(libraryFor(page)).map(([name, component]) => [
    name,
    (...values: unknown[]) => shown((component as (...values: unknown[]) => unknown)(...values))
  ])
);

/** The page's `sql`. Its cell names the filters, so Framework runs every block again when they change. */
export function sqlFor(_filters: Filters, snapshotUrl: string): SqlTag {
  useSnapshot(snapshotUrl);
  return sql;
}

/** The engine is the largest download, so it waits for what is in view; on a metered connection, for the first filter. */
async function loadEngineLast(): Promise<void> {
  if ((navigator as {connection?: {saveData?: boolean}}).connection?.saveData) return;
  if (document.documentElement.classList.contains("embedded")) return;
  if (document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve));
  if (!isFiltered(page.filters())) await plotsInViewDrawn();
  setTimeout(warmEngine, 400);
}

startControls();
startPlots();
startConsole();
startPostingTitles();
startLiveCells();
if (document.querySelector("#filters")) {
  startFilterBar(queryNow);
  startQueries();
  void loadEngineLast();
}
