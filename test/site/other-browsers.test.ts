import {join} from "node:path";
import {expect, it, onTestFinished} from "vitest";
import {serveSite} from "../../generator/serve.js";
import {findFirefox, hasWebKit} from "../install-browser.js";
import {openFirefox, openWebKit} from "./drivers.js";
import {builtProject, plainSnapshot} from "./sites.js";

/** What the page shows, as an expression to run in it. */
const shown = `({
  postings: Number(document.querySelector("[data-metric=postings]").dataset.value),
  status: document.querySelector("#filter-status").textContent,
  undrawn: document.querySelectorAll("observablehq-loading, .cell[aria-busy], atlas-plot:not([data-drawn])").length,
  errors: [...document.querySelectorAll(".observablehq--error")].map((error) => error.textContent)
})`;

async function filterFromPageToPage(open) {
  const folder = await builtProject("sample");
  const db = await plainSnapshot(folder);
  const [{texas, both}] = await db.rows(
    "select count(*) filter (state = 'TX') as texas, count(*) as both from snapshot where state in ('TX', 'OK')"
  );
  db.close();
  const server = await serveSite(join(folder, "dist"), {port: 0, base: () => "/jobs/"});
  onTestFinished(() => void server.close());
  const browser = await open();
  onTestFinished(browser.close, 60_000);
  const shows = (postings) =>
    expect
      .poll(() => browser.evaluate(shown), {timeout: 120_000, interval: 200})
      .toEqual({postings, status: expect.stringContaining(postings.toLocaleString("en-US")), undrawn: 0, errors: []});

  await browser.goto(`${server.url}?state=TX`);
  await shows(texas);
  await browser.enter("#filter-state", "oklahoma");
  await shows(both);
  await browser.goto(`${server.url}skills?state=TX&state=OK`);
  await shows(both);
}

it.skipIf(!findFirefox())("filters from page to page in Firefox (needs Firefox on the PATH)", () =>
  filterFromPageToPage(openFirefox)
);

it.skipIf(!hasWebKit())("filters from page to page in WebKit (needs WebKitWebDriver, xvfb-run and xauth)", () =>
  filterFromPageToPage(openWebKit)
);
