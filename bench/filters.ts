import {readFile} from "node:fs/promises";
import {max, median} from "d3-array";
import type {Browser, Page} from "playwright-core";
import {glob} from "tinyglobby";
import {filterSearch, type FacetValues} from "../core/filters.js";
import {coldPage, idle} from "./reader.js";
import {milliseconds, report} from "./report.js";
import type {SlowServer} from "./slow-server.js";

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

/** Filters as a URL has them: each facet's commonest value, then each one's second, and so on. */
export async function commonFilters(dist: string): Promise<string[]> {
  const [file] = await glob("_atlas/choices.*.json", {cwd: dist, absolute: true});
  const choices = Object.entries(JSON.parse(await readFile(file!, "utf8")) as FacetValues);
  return Array.from({length: 12}, (_, rank) =>
    choices.flatMap(([key, values]) =>
      values.length > 1 && values[rank] ? filterSearch({[key]: values[rank].value}) : []
    )
  ).flat();
}

/** Milliseconds until all that is in view is painted. */
export async function changeFilter(page: Page, search: string): Promise<number> {
  const time = await page.evaluate<number>(`probe.filter(${JSON.stringify(search)})`);
  await idle(page);
  return time;
}

/** Scrolls to each figure that follows the filters, and changes them three times. None is used twice, so no answer is remembered. */
export async function benchFilters(browser: Browser, site: SlowServer, filters: string[]): Promise<void> {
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
    target: "100 ms",
    met: middle <= 100
  });
  const figures = byFigure.map(([name, times]) => ({name, time: median(times) ?? 0})).sort((a, b) => b.time - a.time);
  report({
    name: "The slowest figures",
    measured: figures
      .slice(0, 4)
      .map(({name, time}) => `${name} ${milliseconds(time)}`)
      .join("; "),
    target: "200 ms",
    met: max(figures, ({time}) => time)! <= 200
  });
}
