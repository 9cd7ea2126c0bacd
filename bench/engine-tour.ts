/** The pages and filters that the first part of the engine must answer. `npm run bench:engine` and a test share them. */
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import type {Page} from "playwright-core";
import {glob} from "tinyglobby";
import {filterSearch, type FacetValues, type Filters} from "../core/filters.js";
import {idle} from "./browser-session.js";

export interface Tour {
  /** Every page that has the filter bar. */
  pages: string[];
  /** The query string of a link to the commonest place. */
  link: string;
  /** A query string for each kind of filter. They all work alike on any page, so one page is enough to try them. */
  kinds: string[];
  /** Those that change what a page's queries do: other views, few postings or none. */
  selections: string[];
}

export async function tourOf(dist: string): Promise<Tour> {
  const pages: string[] = [];
  for (const file of (await glob("*.html", {cwd: dist})).sort()) {
    const html = await readFile(join(dist, file), "utf8");
    if (html.includes('id="filters"')) pages.push(file.replace(/^index\.html$|\.html$/, ""));
  }
  const [file] = await glob("_atlas/choices.*.json", {cwd: dist, absolute: true});
  const choices: FacetValues = JSON.parse(await readFile(file!, "utf8"));
  const keys = Object.keys(choices).filter((key) => choices[key]!.length > 1);
  const top = (key: string, count = 1): Filters => ({[key]: choices[key]?.slice(0, count).map(({value}) => value)});
  const place = ["state", "province", "city"].find((key) => keys.includes(key)) ?? keys[0]!;
  const dates = {from: "2000-01-01", to: "2100-01-01"};
  const everything: Filters = Object.assign({}, ...keys.map((key) => top(key, 2)), dates, {pay: "imputed"});
  return {
    pages,
    link: filterSearch(top(place)),
    kinds: [...keys.flatMap((key) => [top(key), top(key, 2)]), dates, everything].map(filterSearch),
    selections: [
      {...top(place, 3), pay: "imputed"},
      top("occupation"),
      top("skill"),
      top("company"),
      {...top(place), from: "2100-01-01"}
    ].map(filterSearch)
  };
}

/** Opens a page with every fold open, and waits for all its figures, in view or not. */
export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.evaluate('document.querySelectorAll("details.fold").forEach((fold) => (fold.open = true))');
  await idle(page);
}

export async function applyFilters(page: Page, search: string): Promise<void> {
  await page.evaluate((search) => {
    history.pushState(null, "", location.pathname + search);
    dispatchEvent(new PopStateEvent("popstate"));
  }, search);
  await idle(page);
}
