import {chromium, type BrowserContextOptions, type Page} from "playwright-core";
import {afterAll, afterEach, beforeAll, expect} from "vitest";
import {serveSite} from "../../generator/serve.js";

/**
 * A real browser for the tests of one file or `describe`. `folder` gives the site, which is served from a sub-path.
 * Each test fails on any console error, and on any request to another host.
 */
export function useBrowser(folder?: () => Promise<string>, base = "/jobs/") {
  let browser, server;
  const contexts = [];
  const site = {
    url: "",
    problems: [] as string[],
    async newPage({eager, ...options}: BrowserContextOptions & {eager?: boolean} = {}): Promise<Page> {
      const context = await browser.newContext({viewport: {width: 1280, height: 800}, ...options});
      contexts.push(context);
      context.setDefaultTimeout(60_000);
      context.on(
        "request",
        (request) =>
          /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) ||
          site.problems.push(`Request to ${request.url()}`)
      );
      context.on("console", (message) => message.type() === "error" && site.problems.push(message.text()));
      context.on("weberror", (error) => site.problems.push(error.error().message));
      // As on a metered connection, the engine loads only for a filter. That spares most tests its start.
      if (!eager)
        await context.addInitScript(() => Object.defineProperty(navigator, "connection", {value: {saveData: true}}));
      return context.newPage();
    },
    async open(path: string, options?: BrowserContextOptions) {
      const page = await site.newPage(options);
      await site.visit(page, path);
      return page;
    },
    async visit(page: Page, path: string) {
      await page.goto(site.url + path);
      await settled(page);
    }
  };
  beforeAll(async () => {
    // Optimising the engine's code takes half of a test's processor time, and the page is gone before it pays.
    const args = ["--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering"];
    browser = await chromium.launch({executablePath: process.env.JOB_ATLAS_BROWSER, args});
    if (!folder) return;
    server = await serveSite(await folder(), {port: 0, base: () => base});
    site.url = server.url;
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(site.problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return site;
}

/** Waits until every figure is drawn for the filters in force. */
export function settled(page: Page) {
  return page.waitForFunction(
    () =>
      !document.querySelector(
        "observablehq-loading, .cell[aria-busy], atlas-plot:not([data-drawn]), [data-pay=answer]:empty"
      )
  );
}

export async function metric(page: Page, name: string) {
  const value = await page.locator(`[data-metric="${name}"]`).first().getAttribute("data-value");
  return value === "" ? null : Number(value);
}

/** The marks that a chart draws, as label and value. */
export function drawn(page: Page, id: string): Promise<[string, number][]> {
  return page.$$eval(`#${id} svg:is(.wide, .map) [data-value]`, (marks) =>
    marks.map(({dataset}) => [dataset.label, Number(dataset.value)])
  );
}

/** The y values that Plotly holds for a chart's points or columns. */
export function plotted(page: Page, id: string): Promise<number[]> {
  return page.$eval(`#${id} .js-plotly-plot`, (chart) =>
    chart.data.filter((trace) => trace.hovertext).flatMap((trace) => trace.y)
  );
}

/** A figure's table, with numbers unrounded. */
export function tabled(page: Page, id: string) {
  return page.$$eval(`#${id} tbody tr`, (rows) =>
    rows.map((row) =>
      [...row.cells].map(({dataset, textContent}) =>
        dataset.value === undefined ? textContent : dataset.value === "" ? null : Number(dataset.value)
      )
    )
  );
}

/** Numbers to nine digits, so that two engines' sums can be compared. */
export function rounded(value) {
  return JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === "number" ? Number(part.toPrecision(9)) : part))
  );
}

/** Ticks, or unticks, a filter's choice as a reader would: by typing its name. */
export async function choose(page: Page, label: string, name: string) {
  const before = page.url();
  await page.getByRole("combobox", {name: label, exact: true}).fill(name);
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => url.href !== before, {waitUntil: "commit"});
}
