/** `npm run bench:engine -- DIST...` lists the engine's functions that these built sites call, for the wasm's first part. */
import type {Browser} from "playwright-core";
import {writeEarlyFunctions} from "../generator/engine/engine-files.js";
import {changeFilter, commonFilters, filteredPages} from "./filters.js";
import {coldPage, withBrowser} from "./reader.js";

type Trace = {traceEvents: {name: string; args: {func_index: number}}[]};

const called = new Set<number>();

/** The browser compiles a function when it is first called, and its trace says so. */
async function record(browser: Browser, url: string, filters: string[]): Promise<void> {
  const page = await coldPage(browser);
  for (const path of filteredPages) {
    await browser.startTracing(page, {categories: ["disabled-by-default-v8.wasm.detailed"]});
    // The first visit is by a filtered link, as the snapshot is then loaded another way.
    await page.goto(url + path + (path === "" ? filters[0] : ""));
    await page.waitForSelector("html[data-warm]");
    for (const search of path === "explore" ? filters : filters.slice(-2)) await changeFilter(page, search);
    const {traceEvents}: Trace = JSON.parse(String(await browser.stopTracing()));
    for (const {name, args} of traceEvents) if (name === "wasm.CompileLazy") called.add(args.func_index);
  }
}

for (const dist of process.argv.slice(2)) {
  const common = await commonFilters(dist);
  const keyOf = (search: string): string => search.split("=")[0]!;
  const oneOfEach = common.filter((search, at) => common.findIndex((other) => keyOf(other) === keyOf(search)) === at);
  const combined = `?${common
    .slice(0, 2 * oneOfEach.length)
    .map((search) => search.slice(1))
    .join("&")}`;
  // The last two, a broad one and a narrow one, go to every page.
  const filters = [combined, ...oneOfEach.slice(1), "?from=2000-01-01&to=2100-01-01&pay=imputed", oneOfEach[0]!];
  await withBrowser(dist, (browser, site) => record(browser, site.url, filters));
}
await writeEarlyFunctions(called);
console.log(`${called.size} functions.`);
