import {join} from "node:path";
import {median, sum} from "d3-array";
import type {Browser} from "playwright-core";
import {buildBarePage} from "./bare-page.js";
import {freshProject} from "./commands.js";
import {benchEdits} from "./edits.js";
import {benchFilters, commonFilters} from "./filters.js";
import {csvInput, standardRows} from "./inputs.js";
import {coldPage, idle, leadFigureTime, withBrowser} from "./browser-session.js";
import {atMost, milliseconds, report, seconds, times} from "./report.js";
import {runCommand} from "./run-command.js";
import {bytesPerMillisecond, throttledServer, type ThrottledServer} from "./throttled-server.js";

/** Times a first visit by a filtered link, relative to the transfer time of the bytes requested by then. */
async function benchFilteredLink(browser: Browser, site: ThrottledServer, search: string): Promise<void> {
  const runs: {time: number; bytes: number}[] = [];
  for (let turn = 0; turn < 5; turn++) {
    const page = await coldPage(browser);
    site.sent.length = 0;
    await page.goto(site.url + search, {waitUntil: "commit"});
    const time = await page.evaluate<number>("probe.headlines");
    runs.push({time, bytes: sum(site.sent, (file) => file.bytes)});
    await page.close();
  }
  const {time, bytes} = runs.sort((a, b) => a.time - b.time)[2]!;
  const transferTime = bytes / bytesPerMillisecond;
  report({
    name: "A filtered link on a first visit, until its headline numbers",
    measured: `${seconds(time / 1000)}, ${times(time, transferTime)} the time of its ${(bytes / 1e6).toFixed(2)} MB`,
    ...atMost(time / transferTime, 1.7, "×")
  });
}

/** Times navigation under a filter. The first round warms the HTTP cache; each later one has a new filter, so queries rerun. */
async function benchNextPage(browser: Browser, site: ThrottledServer, filters: string[], bare: number): Promise<void> {
  const page = await coldPage(browser);
  const measured: number[] = [];
  site.allowsCaching = true;
  for (const [round, search] of filters.slice(0, 4).entries()) {
    for (const path of ["", "salary", "skills", "geography", "employers"]) {
      await page.goto(site.url + path + search, {waitUntil: "commit"});
      const time = await page.evaluate<number>("probe.chartsInView");
      if (round > 0) measured.push(time);
      await idle(page);
    }
  }
  site.allowsCaching = false;
  await page.close();
  const time = median(measured)!;
  report({
    name: "Another page with a filter on, until all in view is drawn",
    measured: `${milliseconds(time)}, ${times(time, bare)} a bare page's ${milliseconds(bare)}`,
    ...atMost(time / bare, 3, "×")
  });
}

/** Measures interactive latency: navigation, filter changes, and saving an edit under `dev`. */
export async function benchWaits(folder: string, data?: string): Promise<void> {
  const project = await freshProject(folder, "waits", {input: data ?? (await csvInput(folder, standardRows))});
  const cold = await runCommand(project, "build");
  const dist = join(project, "dist");
  const filters = await commonFilters(dist);
  const bareSite = await throttledServer(await buildBarePage(folder));
  await withBrowser(dist, async (browser, site) => {
    const bare: number[] = [];
    for (let turn = 0; turn < 9; turn++) bare.push(await leadFigureTime(browser, bareSite.url));
    bareSite.close();
    await benchNextPage(browser, site, filters, median(bare)!);
    await benchFilteredLink(browser, site, filters.find((search) => search.startsWith("?state")) ?? filters[0]!);
    await benchFilters(browser, site, filters);
    await benchEdits(browser, project, cold.seconds);
  });
}

/** The filter changes of `benchWaits` alone. */
export async function benchFilterChanges(folder: string, data?: string): Promise<void> {
  const project = await freshProject(folder, "waits", {input: data ?? (await csvInput(folder, standardRows))});
  await runCommand(project, "build");
  const dist = join(project, "dist");
  await withBrowser(dist, async (browser, site) => benchFilters(browser, site, await commonFilters(dist)));
}
