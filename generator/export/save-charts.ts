import type {Page} from "playwright-core";
import {slug} from "../../core/slug.js";
import {writeSiteFile} from "../write-site-file.js";

/** An entry of chart_registry.json. */
export interface RegisteredChart {
  id: string;
  page: string;
  type: string;
  title: string;
  finding: string;
  caption: string;
  postings: number | null;
  /** Null for a chart of the models or of the quality report. */
  sql: string | null;
  /** Relative to the registry's folder. */
  svg: string;
  png: string;
}

/**
 * Clicks a download button and returns the file as base64. Runs in the browser, and intercepts the download because
 * Chromium drops downloads in quick succession.
 */
async function captureDownload(button: HTMLElement): Promise<string> {
  const url = await new Promise<string>((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      resolve(this.href);
    };
    button.click();
  });
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** Saves each chart of the open page through its download buttons, so that the files match those that readers get. */
export async function saveCharts(page: Page, path: string, out: string): Promise<RegisteredChart[]> {
  const charts: RegisteredChart[] = [];
  for (const figure of await page.locator("figure:has([data-download=svg])").all()) {
    const text = async (selector: string): Promise<string | undefined> =>
      (await figure.locator(selector).allTextContents())[0]?.trim();
    const attribute = async (name: string): Promise<string> => (await figure.getAttribute(name)) ?? "";
    const name = slug(await attribute("id"));
    let id = name;
    for (let copy = 2; charts.some((chart) => chart.id === id); copy++) id = `${name}-${copy}`;
    const files = {svg: `charts/${path}/${id}.svg`, png: `charts/${path}/${id}.png`};
    for (const [kind, file] of Object.entries(files)) {
      const base64 = await figure.locator(`[data-download=${kind}]`).evaluate(captureDownload);
      await writeSiteFile(out, file, Buffer.from(base64, "base64"));
    }
    charts.push({
      id,
      page: path,
      type: await attribute("data-chart"),
      title: await attribute("data-title"),
      finding: (await text(".finding")) ?? "",
      caption: (await text(".caption")) ?? "",
      postings: Number(await attribute("data-count")) || null,
      sql: (await text(".sql code")) ?? null,
      ...files
    });
  }
  return charts;
}
