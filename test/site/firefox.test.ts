import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {firefox} from "playwright-core";
import {expect, it} from "vitest";
import {serveSite} from "../../generator/serve.js";
import {choose, metric, settled} from "./browser.js";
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
  const browser = await firefox.launch({channel: "moz-firefox", executablePath});
  try {
    const page = await browser.newPage({colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null});
    page.setDefaultTimeout(120_000);
    await page.goto(`${server.url}?state=TX`);
    await settled(page);
    await choose(page, "State", "Oklahoma");
    await settled(page);
    expect(await metric(page, "postings")).toBe(postings);
    await page.goto(`${server.url}skills?state=TX&state=OK`);
    await settled(page);
    expect(await metric(page, "postings")).toBe(postings);
    expect(await page.locator(".observablehq--error").count()).toBe(0);
  } finally {
    await browser.close();
    server.close();
  }
});
