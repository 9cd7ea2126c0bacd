import {fileURLToPath} from "node:url";
import {chromium, type Browser, type Page} from "playwright-core";
import {findBrowser} from "../project/find-browser.js";
import {throttledServer, type ThrottledServer} from "./throttled-server.js";

/** A page with an empty cache and storage, and with page-probe.js loaded. */
export async function coldPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
  page.setDefaultTimeout(120_000);
  await page.addInitScript({path: fileURLToPath(new URL("page-probe.js", import.meta.url))});
  return page;
}

export async function leadFigureTime(browser: Browser, url: string): Promise<number> {
  const page = await coldPage(browser);
  await page.goto(url);
  const time = await page.evaluate<number>("probe.leadFigure");
  await page.close();
  return time;
}

export async function withBrowser(
  dist: string,
  work: (browser: Browser, site: ThrottledServer) => Promise<void>
): Promise<void> {
  const [browser, site] = [await chromium.launch({executablePath: findBrowser()}), await throttledServer(dist)];
  try {
    await work(browser, site);
  } finally {
    site.close();
    await browser.close();
  }
}

/** Waits until nothing on the page is left to draw. */
export async function idle(page: Page): Promise<void> {
  await page.waitForFunction(
    '!document.querySelector("observablehq-loading, .cell[aria-busy], atlas-plot:not([data-drawn])")'
  );
}
