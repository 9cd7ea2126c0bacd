import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {launch} from "puppeteer-core";
import {expect, it} from "vitest";
import {serveSite} from "../../generator/serve.js";
import {settled} from "./browser.js";
import {builtProject, plainSnapshot} from "./sites.js";

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["firefox", "firefox-esr"].map((name) => join(folder, name)))
  .find(existsSync);

it.skipIf(!executablePath)("filters from page to page in Firefox (needs Firefox on the PATH)", async () => {
  const folder = await builtProject("sample");
  const db = await plainSnapshot(folder);
  const [{postings}] = await db.rows("select count(*) as postings from snapshot where state in ('TX', 'OK')");
  db.close();
  const server = await serveSite(join(folder, "dist"), {port: 0, base: () => "/jobs/"});
  // Playwright drives only a Firefox of its own making.
  const browser = await launch({browser: "firefox", executablePath, defaultViewport: {width: 1280, height: 800}});
  try {
    const page = await browser.newPage();
    const shown = () => page.$eval("[data-metric=postings]", ({dataset}) => Number(dataset.value));
    page.setDefaultTimeout(120_000);
    await page.goto(`${server.url}?state=TX`);
    await settled(page);
    await page.type("#filter-state", "oklahoma\n");
    await page.waitForFunction(() => location.search.includes("OK"));
    await settled(page);
    expect(await shown()).toBe(postings);
    await page.goto(`${server.url}skills?state=TX&state=OK`);
    await settled(page);
    expect(await shown()).toBe(postings);
    expect(await page.$(".observablehq--error")).toBeNull();
  } finally {
    await browser.close();
    server.close();
  }
});
