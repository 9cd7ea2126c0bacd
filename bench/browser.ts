import {existsSync} from "node:fs";
import {stat} from "node:fs/promises";
import {join} from "node:path";
import {max, median, sum} from "d3-array";
import type {Browser} from "playwright-core";
import {glob} from "tinyglobby";
import {format} from "../core/format.js";
import {buildBarePage} from "./bare-page.js";
import {freshProject} from "./commands.js";
import {csvInput, standardRows} from "./inputs.js";
import {changeFilter, commonFilters, filteredPages} from "./filters.js";
import {coldPage, leadFigureTime, withBrowser} from "./browser-session.js";
import {atMost, milliseconds, report, times} from "./report.js";
import {runCommand} from "./run-command.js";
import {throttledServer, type ThrottledServer} from "./throttled-server.js";

const leadPages = ["", "salary", "skills", "geography"];

const nameOf = (path: string): string => path || "overview";
const isEngineFile = ({path}: {path: string}): boolean => /\.(wasm|parquet)$/.test(path);

async function benchFirstView(browser: Browser, site: ThrottledServer, bare: ThrottledServer): Promise<void> {
  const urls = [bare.url, ...leadPages.map((path) => site.url + path)];
  const runs: number[][] = urls.map(() => []);
  for (let turn = 0; turn < 15; turn++)
    for (const [i, url] of urls.entries()) runs[i]!.push(await leadFigureTime(browser, url));
  const [baseline = NaN, ...leads] = runs.map((each) => median(each)!);
  report({name: "Baseline: a bare Framework page's SVG on screen", measured: milliseconds(baseline)});
  leads.forEach((lead, i) =>
    report({
      name: `Lead figure, ${nameOf(leadPages[i]!)}`,
      measured: `${milliseconds(lead)}, ${times(lead, baseline)}`,
      ...atMost(lead / baseline, 1.5, "×")
    })
  );
}

async function benchPages(browser: Browser, site: ThrottledServer): Promise<void> {
  const firstViews: {bytes: number; engineArrived: boolean; shift: number}[] = [];
  let downloadedAgain = 0;
  for (const path of filteredPages) {
    const page = await coldPage(browser);
    site.sent.length = 0;
    await page.goto(site.url + path, {waitUntil: "commit"});
    await page.evaluate("probe.chartsInView");
    const [bytes, engineArrived] = [sum(site.sent, (file) => file.bytes), site.sent.some(isEngineFile)];
    await page.waitForSelector("html[data-warm]");
    firstViews.push({bytes, engineArrived, shift: await page.evaluate<number>("probe.shift")});
    if (path === "skills") {
      site.sent.length = 0;
      await page.reload();
      await page.waitForSelector("html[data-warm]");
      downloadedAgain = site.sent.filter(isEngineFile).length;
    }
    await page.close();
  }
  const [bytes, shift] = [max(firstViews, (view) => view.bytes)!, max(firstViews, (view) => view.shift)!];
  const early = firstViews.every((view) => !view.engineArrived);
  report({
    name: "Charts in view drawn, heaviest page",
    measured: `${Math.round(bytes / 1000)} kB, ${early ? "before" : "after"} the engine is asked for`,
    target: "900 kB",
    met: early && bytes <= 900_000
  });
  report({name: "Layout shift, worst page", measured: shift.toFixed(4), ...atMost(shift, 0)});
  report({
    name: "Engine or snapshot downloaded again",
    measured: `${downloadedAgain} files`,
    ...atMost(downloadedAgain, 0)
  });
}

async function sizesIn(dist: string, pattern: string): Promise<number[]> {
  return Promise.all((await glob(pattern, {cwd: dist, absolute: true})).map(async (file) => (await stat(file)).size));
}

export async function benchBrowser(folder: string): Promise<void> {
  const project = join(folder, "site");
  if (!existsSync(project)) await freshProject(folder, "site", {input: await csvInput(folder, standardRows)});
  await runCommand(project, "build");
  const dist = join(project, "dist");
  const bare = await throttledServer(await buildBarePage(folder));
  await withBrowser(dist, async (browser, site) => {
    await benchFirstView(browser, site, bare).finally(bare.close);
    await benchPages(browser, site);
  });
  const [data, largest] = [sum(await sizesIn(dist, "**/*.parquet")), max(await sizesIn(dist, "**"))!];
  report({
    name: "Snapshot that a browser downloads",
    measured: `${(data / 1e6).toFixed(2)} MB`,
    ...atMost(data / 1e6, 4, " MB")
  });
  report({
    name: "Largest file",
    measured: `${(largest / 2 ** 20).toFixed(1)} MiB`,
    ...atMost(largest / 2 ** 20, 25, " MiB")
  });
}

/** Measures download size, start-up and filter latency as the browser gets more rows, to choose `maxBrowserRows`. */
export async function benchBrowserLimit(folder: string): Promise<void> {
  for (const rows of [100_000, 200_000, 400_000]) {
    const project = await freshProject(folder, "limit", {
      input: await csvInput(folder, rows, "none"),
      maxBrowserRows: rows
    });
    await runCommand(project, "build");
    const megabytes = sum(await sizesIn(join(project, "dist"), "**/*.parquet")) / 1e6;
    await withBrowser(join(project, "dist"), async (browser, site) => {
      const page = await coldPage(browser);
      await page.goto(`${site.url}skills`);
      await page.waitForSelector("html[data-warm]");
      const ready = await page.evaluate<number>("performance.now()");
      const changes: number[] = [];
      for (const search of (await commonFilters(join(project, "dist"))).slice(0, 9))
        changes.push(await changeFilter(page, search));
      const measured = `${megabytes.toFixed(1)} MB, ready in ${(ready / 1000).toFixed(1)} s, filter ${milliseconds(median(changes)!)}`;
      report({name: `Skills with ${format(rows, "count")} rows in the browser`, measured});
    });
  }
}
