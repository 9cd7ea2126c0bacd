import {existsSync} from "node:fs";
import {stat} from "node:fs/promises";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {max, median, sum} from "d3-array";
import {chromium, type Browser, type Page} from "playwright-core";
import {glob} from "tinyglobby";
import {format} from "../core/format.js";
import {findBrowser} from "../project/find-browser.js";
import {buildBarePage} from "./bare-page.js";
import {freshProject} from "./commands.js";
import {csvInput, usualRows} from "./inputs.js";
import {report, times} from "./report.js";
import {runCommand} from "./run-command.js";
import {slowServer, type SlowServer} from "./slow-server.js";

const leadPages = ["", "salary", "skills", "geography"];
const filteredPages = [...leadPages, "employers", "trends", "explore", "report"];

/** From a twentieth of the postings to nearly all. Each is new to the page, so no answer is remembered. */
const filters = [
  ["state", "CA"],
  ["state", "TX"],
  ["occupation", "Data Analyst"],
  ["industry", "Finance and Insurance"],
  ["experience", "Mid"],
  ["remote", "Remote"],
  ["education", "Bachelor's"],
  ["skill", "Communication"],
  ["employment", "Full-time"]
];

const ms = (value: number): string => `${Math.round(value)} ms`;
const nameOf = (path: string): string => path || "overview";
const isEngine = ({path}: {path: string}): boolean => /\.(wasm|parquet)$/.test(path);

/** A reader who has never been to the site. */
async function coldPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
  page.setDefaultTimeout(120_000);
  await page.addInitScript({path: fileURLToPath(new URL("page-probe.js", import.meta.url))});
  return page;
}

async function leadFigureTime(browser: Browser, url: string): Promise<number> {
  const page = await coldPage(browser);
  await page.goto(url);
  const time = await page.evaluate<number>("probe.leadFigure");
  await page.close();
  return time;
}

async function benchFirstView(browser: Browser, site: SlowServer, bare: SlowServer): Promise<void> {
  const urls = [bare.url, ...leadPages.map((path) => site.url + path)];
  const runs: number[][] = urls.map(() => []);
  for (let turn = 0; turn < 15; turn++)
    for (const [i, url] of urls.entries()) runs[i]!.push(await leadFigureTime(browser, url));
  const [baseline = NaN, ...leads] = runs.map((each) => median(each)!);
  report({name: "Baseline: a bare Framework page's SVG on screen", measured: ms(baseline)});
  leads.forEach((lead, i) =>
    report({
      name: `Lead figure, ${nameOf(leadPages[i]!)}`,
      measured: `${ms(lead)}, ${times(lead, baseline)}`,
      target: "1.5×",
      met: lead <= 1.5 * baseline
    })
  );
}

/** Each filter's time with the page at its top, or scrolled to `figure`. */
async function filterTimes(page: Page, figure?: string): Promise<number[]> {
  const measured: number[] = [];
  const change = async (name: string, value: string): Promise<number> => {
    if (figure) await page.locator(`#${figure}`).scrollIntoViewIfNeeded();
    const time = await page.evaluate<number>(`probe.filter(${JSON.stringify(name)}, ${JSON.stringify(value)})`);
    await page.waitForFunction('!document.querySelector(".cell[aria-busy], atlas-plot:not([data-drawn])")');
    return time;
  };
  for (const [name, value] of filters as [string, string][]) {
    measured.push(await change(name, value));
    await change(name, "");
  }
  return measured;
}

function reportFilter(name: string, measured: number[]): void {
  const middle = median(measured)!;
  report({
    name: `Filter change, ${name}`,
    measured: `${ms(middle)} (slowest ${ms(max(measured)!)})`,
    target: "150 ms",
    met: middle <= 150
  });
}

async function benchPages(browser: Browser, site: SlowServer): Promise<void> {
  const firstViews: {bytes: number; engineArrived: boolean; shift: number}[] = [];
  let downloadedAgain = 0;
  for (const path of filteredPages) {
    const page = await coldPage(browser);
    site.sent.length = 0;
    await page.goto(site.url + path, {waitUntil: "commit"});
    await page.evaluate("probe.chartsInView");
    const [bytes, engineArrived] = [sum(site.sent, (file) => file.bytes), site.sent.some(isEngine)];
    await page.waitForSelector("html[data-warm]");
    firstViews.push({bytes, engineArrived, shift: await page.evaluate<number>("probe.shift")});
    reportFilter(nameOf(path), await filterTimes(page));
    if (path === "skills") {
      site.sent.length = 0;
      await page.reload();
      await page.waitForSelector("html[data-warm]");
      downloadedAgain = site.sent.filter(isEngine).length;
      reportFilter(
        "skills, scrolled to its heaviest chart",
        await filterTimes(page, "lift-of-pairs-among-the-25-most-wanted-skills")
      );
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
  report({name: "Layout shift, worst page", measured: shift.toFixed(4), target: "0", met: shift === 0});
  report({
    name: "Engine or snapshot downloaded again",
    measured: `${downloadedAgain} files`,
    target: "0",
    met: downloadedAgain === 0
  });
}

async function sizesIn(dist: string, pattern: string): Promise<number[]> {
  return Promise.all((await glob(pattern, {cwd: dist, absolute: true})).map(async (file) => (await stat(file)).size));
}

async function withBrowser(dist: string, work: (browser: Browser, site: SlowServer) => Promise<void>): Promise<void> {
  const [browser, site] = [await chromium.launch({executablePath: findBrowser()}), await slowServer(dist)];
  try {
    await work(browser, site);
  } finally {
    site.close();
    await browser.close();
  }
}

export async function benchBrowser(folder: string): Promise<void> {
  const project = join(folder, "site");
  if (!existsSync(project)) await freshProject(folder, "site", {input: await csvInput(folder, usualRows)});
  await runCommand(project, "build");
  const dist = join(project, "dist");
  const bare = await slowServer(await buildBarePage(folder));
  await withBrowser(dist, async (browser, site) => {
    await benchFirstView(browser, site, bare).finally(bare.close);
    await benchPages(browser, site);
  });
  const [data, largest] = [sum(await sizesIn(dist, "**/*.parquet")), max(await sizesIn(dist, "**"))!];
  report({
    name: "Snapshot that a browser downloads",
    measured: `${(data / 1e6).toFixed(2)} MB`,
    target: "4 MB",
    met: data <= 4e6
  });
  report({
    name: "Largest file",
    measured: `${(largest / 2 ** 20).toFixed(1)} MiB`,
    target: "25 MiB",
    met: largest <= 25 * 2 ** 20
  });
}

/** Where filtering every posting in the browser stops being pleasant. */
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
      const measured = `${megabytes.toFixed(1)} MB, ready in ${(ready / 1000).toFixed(1)} s, filter ${ms(median(await filterTimes(page))!)}`;
      report({name: `Skills with ${format(rows, "count")} rows in the browser`, measured});
    });
  }
}
