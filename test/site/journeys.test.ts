import {readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, it} from "vitest";
import {metric, settled, useBrowser} from "./browser.js";
import {typicalPay} from "./expected-figures.js";
import {builtProject, hasRealData, plainSnapshot} from "./sites.js";

describe.skipIf(!hasRealData)("a reader on a phone, from the overview of the data jobs (needs ../shared/data)", () => {
  const site = useBrowser(async () => join(await builtProject("xlsx"), "dist"));
  const overview = () => site.open("", {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true});

  /** Two actions. */
  async function find(page, typed, address) {
    await page.getByLabel("Find your job").fill(typed);
    await page.getByRole("button", {name: "Find", exact: true}).tap();
    await page.waitForURL(address);
    await settled(page);
  }

  async function one(sql) {
    const db = await plainSnapshot(await builtProject("xlsx"));
    const [row] = await db.rows(sql);
    db.close();
    return Object.values(row)[0];
  }

  it("learns what a senior data analyst earns in Texas or Oklahoma, in two actions", async () => {
    const page = await overview();
    await page.getByLabel("Find your job").fill("senior data analyst in Texas or Oklahoma");
    await page.getByRole("link", {name: "Senior Data Analyst in Texas or Oklahoma Pay", exact: true}).tap();
    await page.waitForURL(/salary\?/);
    await page
      .getByText(/ of 32,\d+ postings/)
      .first()
      .waitFor();
    await settled(page);
    expect(await metric(page, "median-salary")).toBe(
      await one(typicalPay("occupation = 'Senior Data Analyst' and state in ('TX', 'OK')"))
    );
  });

  it("learns whether Capital One pays more for the same job, in two", async () => {
    const page = await overview();
    await find(page, "capital one", /profiles\/employer\/capital-one$/);
    expect(await page.locator(".answer").innerText()).toMatch(/^For the same job, Capital One pays \d+% more than/);
    expect((await page.locator(".answer").boundingBox()).y).toBeLessThan(300);
  });

  it("learns what a data analyst could move to, in three", async () => {
    const page = await overview();
    await page.getByLabel("Find your job").fill("data analyst");
    await page.getByRole("link", {name: "Data Analyst Occupation profile", exact: true}).tap();
    await page.getByRole("link", {name: "Where to go next"}).tap();
    const first = page.locator("#where-to-go-next tbody tr").first();
    expect(await first.innerText()).toMatch(/^Data Scientist\s+\+\d+%\s+[^\t]*SQL[^\t]*\tPython/);
    expect((await first.boundingBox()).y).toBeLessThan(600);
  });

  it("learns which skills are gaining, in three, and can download them all and open one", async () => {
    const page = await overview();
    await page.getByRole("navigation", {name: "Pages"}).getByRole("link", {name: "Market"}).tap();
    await page.waitForURL(/market$/);
    await settled(page);
    await page.getByRole("button", {name: "Skills", exact: true}).tap();
    await page.locator("#market-table [data-label=SQL]").waitFor();
    await page.getByRole("button", {name: "Share change"}).tap();
    await page.locator("th.share-change[aria-sort=descending]").waitFor();

    const first = page.locator("#market-table tbody tr").first();
    const gains = `select skill, count(*) filter (where later) / any_value(after) - count(*) filter (where not later) / any_value(before) as gain
      from (select unnest(required_skills) as skill, month(posted_date) > 6 as later from snapshot),
        (select count(*) filter (where month(posted_date) > 6) as after, count(*) - after as before from snapshot)
      group by skill order by gain desc`;
    const gainer = await one(gains);
    expect(await first.getAttribute("data-label")).toBe(gainer);
    expect(await page.locator("#market-table .finding").innerText()).toMatch(/share of postings in Jul–Dec 2023/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    const [file] = await Promise.all([page.waitForEvent("download"), page.locator("[data-download=csv]").tap()]);
    expect(readFileSync(await file.path(), "utf8").split("\n").length).toBeGreaterThan(100);
    await first.getByRole("link").tap();
    await page.waitForURL(/profiles\/skill\//);
    expect(await page.locator("h1").innerText()).toBe(gainer);
  });

  it("searches every list of the market table, under a filter", async () => {
    const page = await site.open("market?state=TX");
    await page.getByLabel("Search the table").fill("citi");
    const row = page.locator("#market-table [data-label=Citi]");
    expect(Number(await row.locator(".postings").getAttribute("data-value"))).toBe(
      await one("select count(*) from snapshot where state = 'TX' and company = 'Citi'")
    );
  });
});
