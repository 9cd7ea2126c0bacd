/** `npm run bench:engine -- DIST...` records which wasm functions these sites call. Those go in the first part of the split wasm. */
import type {Browser} from "playwright-core";
import {writeEarlyFunctions} from "../generator/engine/engine-files.js";
import {changeFilter, commonFilters, filteredPages} from "./filters.js";
import {coldPage, withBrowser} from "./browser-session.js";

type Trace = {traceEvents: {name: string; args: {func_index: number}}[]};

const called = new Set<number>();

/** V8 compiles a wasm function on its first call, so the lazy-compile events of a trace list the functions called. */
async function record(browser: Browser, url: string, filters: string[]): Promise<void> {
  const page = await coldPage(browser);
  for (const path of filteredPages) {
    await browser.startTracing(page, {categories: ["disabled-by-default-v8.wasm.detailed"]});
    // Open the first page by a filtered link, which loads the snapshot by a different code path.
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
  // The last two filters, a broad one and a narrow one, are applied on every page; the rest only on Explore.
  const filters = [combined, ...oneOfEach.slice(1), "?from=2000-01-01&to=2100-01-01&pay=imputed", oneOfEach[0]!];
  await withBrowser(dist, (browser, site) => record(browser, site.url, filters));
}
await writeEarlyFunctions(called);
console.log(`${called.size} functions.`);
