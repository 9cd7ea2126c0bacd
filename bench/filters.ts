import {readFile} from "node:fs/promises";
import {median} from "d3-array";
import type {Browser, Page} from "playwright-core";
import {glob} from "tinyglobby";
import {filterSearch, type FacetValues} from "../core/filters.js";
import {coldPage, idle} from "./browser-session.js";
import {atMost, milliseconds, report} from "./report.js";
import type {ThrottledServer} from "./throttled-server.js";

export const filteredPages = [
  "",
  "market",
  "salary",
  "skills",
  "geography",
  "employers",
  "trends",
  "explore",
  "report"
];

/** Query strings of one filter each: every facet's commonest value, then every facet's second, and so on. */
export async function commonFilters(dist: string): Promise<string[]> {
  const [file] = await glob("_atlas/choices.*.json", {cwd: dist, absolute: true});
  const choices = Object.entries(JSON.parse(await readFile(file!, "utf8")) as FacetValues);
  return Array.from({length: 12}, (_, rank) =>
    choices.flatMap(([key, values]) =>
      values.length > 1 && values[rank] ? filterSearch({[key]: values[rank].value}) : []
    )
  ).flat();
}

/** Applies a filter, and returns the milliseconds until everything in the viewport is painted. */
export async function changeFilter(page: Page, search: string): Promise<number> {
  const time = await page.evaluate<number>(`probe.filter(${JSON.stringify(search)})`);
  await idle(page);
  return time;
}

/** Times three filter changes at each figure. No filter is used twice on a page, so no result comes from the cache. */
export async function benchFilters(browser: Browser, site: ThrottledServer, filters: string[]): Promise<void> {
  const byFigure: [name: string, times: number[]][] = [];
  for (const path of filteredPages) {
    const page = await coldPage(browser);
    await page.goto(site.url + path);
    await page.waitForSelector("html[data-warm]");
    const ids = await page.$$eval(".cell[data-queries] figure[id]", (figures) =>
      figures.filter((figure) => figure.checkVisibility()).map(({id}) => id)
    );
    const unused = [...filters];
    for (const id of ids) {
      const times: number[] = [];
      for (const search of unused.splice(0, 3)) {
        await page.evaluate((id) => document.getElementById(id)?.scrollIntoView({block: "center"}), id);
        times.push(await changeFilter(page, search));
      }
      byFigure.push([`${path}#${id}`, times]);
    }
    await page.close();
  }
  const middle = median(byFigure.flatMap(([, times]) => times))!;
  report({
    name: `A warm filter change, at each of ${byFigure.length} figures`,
    measured: `median ${milliseconds(middle)}`,
    ...atMost(middle, 100, " ms")
  });
  const figures = byFigure.map(([name, times]) => ({name, time: median(times) ?? 0})).sort((a, b) => b.time - a.time);
  report({
    name: "The slowest figures",
    measured: figures
      .slice(0, 4)
      .map(({name, time}) => `${name} ${milliseconds(time)}`)
      .join("; "),
    ...atMost(figures[0]!.time, 200, " ms")
  });
}
