import {readFileSync} from "node:fs";
import {join} from "node:path";
import {globSync} from "tinyglobby";
import {afterAll, beforeAll, describe, expect, it} from "vitest";
import {applyFilters, tourOf, visit} from "../../bench/engine-tour.js";
import {serveSite} from "../../generator/serve.js";
import {packageRoot} from "../../project/project.js";
import {choose, drawn, metric, rounded, settled, tabled, useBrowser} from "./browser.js";
import {typicalPay, typicalSalaries} from "./expected-figures.js";
import {builtProject, plainSnapshot} from "./sites.js";

const site = useBrowser(async () => join(await builtProject("sample"), "dist"));
let db;
beforeAll(async () => void (db = await plainSnapshot(await builtProject("sample"))));
afterAll(() => db?.close());

const one = async (sql) => Object.values((await db.rows(sql))[0])[0];
const count = (where = "true") => one(`select count(*) from snapshot where ${where}`);
const stateFilter = (page) => page.getByRole("combobox", {name: "State", exact: true});

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await file.path());
}

describe("the filter bar", () => {
  it("keeps its choice in the URL, from page to page and through Back, and downloads the engine once", async () => {
    const page = await site.newPage({eager: true});
    const large = [];
    page
      .context()
      .on("request", (request) => /^http.*\.(wasm|parquet)$/.test(request.url()) && large.push(request.url()));
    await site.visit(page, "");
    await page.waitForSelector("html[data-warm]");
    await choose(page, "State", "TX");
    await settled(page);
    expect(page.url()).toBe(`${site.url}?state=TX`);
    await page.getByRole("navigation").getByRole("link", {name: "Skills"}).click();
    await page.waitForURL(`${site.url}skills?state=TX`);
    await settled(page);
    expect(await metric(page, "postings")).toBe(await count("state = 'TX'"));
    await page.getByRole("button", {name: "Clear all"}).click();
    await settled(page);
    expect(await metric(page, "postings")).toBe(await count());
    await page.goBack();
    await settled(page);
    expect([await stateFilter(page).getAttribute("placeholder"), await metric(page, "postings")]).toEqual([
      "Texas",
      await count("state = 'TX'")
    ]);
    expect([large.length, new Set(large).size]).toEqual([3, 3]);
  });

  it("shows progress for a filter chosen before the engine is there, then applies only the last of many quick changes", async () => {
    const page = await site.newPage();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
    await site.visit(page, "salary");
    await choose(page, "State", "CA");
    expect(await page.locator("#filter-status").textContent()).toContain("Loading the query engine");
    expect(await page.locator(".cell[aria-busy] #pay-by-occupation").count()).toBe(1);
    release();
    await page.waitForSelector("html[data-engine=ready]");
    for (const state of ["NY", "CA", "TX", "NY", "IL", "TX"]) await choose(page, "State", state);
    await settled(page);
    expect(await metric(page, "median-salary")).toBe(await one(typicalPay("state = 'IL'")));
    expect(await page.locator("figure:not([data-empty]) figcaption", {hasNotText: "(Illinois)"}).count()).toBe(0);
  });

  it("keeps what was chosen and typed before the page's scripts arrived", async () => {
    const page = await site.newPage();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/*.js", (route) => held.then(() => route.continue()));
    await page.goto(`${site.url}salary`, {waitUntil: "commit"});
    await page.getByLabel("First group").selectOption({label: "Senior level"});
    await stateFilter(page).fill("calif");
    release();
    await page.getByRole("option", {name: "California"}).first().click();
    const pay = await one(typicalPay("state = 'CA' and experience_level = 'Senior'"));
    await page.waitForSelector(`#two-groups-side-by-side .wide [data-label='Senior level'][data-value='${pay}']`);
    expect(page.url()).toBe(`${site.url}salary?state=CA`);
  });

  it("answers a filtered link to any page, and any kind of filter, with only the first part of the engine", async () => {
    const {pages, link, kinds} = await tourOf(join(await builtProject("sample"), "dist"));
    const page = await site.newPage();
    await page.route("**/duckdb-rest.*", (route) => route.fulfill({body: ""}));
    const stale = [];
    async function check() {
      if (await page.locator(".observablehq--error, [data-reload]").count()) stale.push(page.url());
    }
    for (const path of pages) await visit(page, site.url + path + link).then(check);
    await visit(page, `${site.url}explore${link}`);
    for (const search of kinds) await applyFilters(page, search).then(check);
    site.problems = site.problems.filter((problem) => !problem.includes("Part of the query engine"));
    expect(stale, "generator/engine/early-functions.txt is stale. Run `npm run bench:engine`").toEqual([]);
    await site.visit(page, "?state=CA");
    expect(await metric(page, "postings")).toBe(await count("state = 'CA'"));
  });

  it("says when a query needs a part of the engine that did not come, and answers once it has", async () => {
    const page = await site.open("");
    const [snapshot] = globSync("**/*.parquet", {cwd: join(await builtProject("sample"), "dist")});
    const outcomes = await page.evaluate(async (snapshot) => {
      const {assets, live} = JSON.parse(document.getElementById("atlas-page").textContent);
      const file = async (path) => (await fetch(path)).blob();
      const worker = new Worker(assets.worker);
      const waiting = [];
      worker.onmessage = ({data}) => waiting[data.id](data.error ?? data.value?.rows);
      const call = (name, ...values) =>
        new Promise((resolve) => worker.postMessage({id: waiting.push(resolve) - 1, name, values}));
      const rare = "select count(*) as n, max(jaro_similarity(state, 'CA')) as alike from job_postings";
      await call("prepare", await file(assets.wasm), live.facts);
      await call("load", await file(snapshot), {});
      const refused = call("query", rare, {state: "CA"});
      await call("link", null);
      const error = await refused;
      await call("link", await file(assets.restOfWasm));
      return [error, await call("query", rare, {state: "CA"})];
    }, snapshot);
    expect(outcomes).toEqual([expect.stringContaining("did not load"), [{n: await count("state = 'CA'"), alike: 1}]]);
  });

  it("says that filters are off, and shows all postings, when the engine does not load", async () => {
    const page = await site.newPage();
    await page.route("**/*.wasm", (route) => route.fulfill({body: "<html>A host's error page</html>"}));
    await site.visit(page, "salary?state=CA");
    expect(await page.locator("#filter-status").textContent()).toContain("Filters are off");
    expect(await stateFilter(page).isDisabled()).toBe(true);
    expect(await metric(page, "postings")).toBe(await count());
    expect((await drawn(page, "pay-by-occupation")).length).toBeGreaterThan(5);
  });

  it("follows a state chosen on the map by keyboard, and leaves the focus there", async () => {
    const page = await site.open("geography");
    await page.locator("#state-map [data-label=CO]").focus();
    expect(await page.getByRole("tooltip").textContent()).toContain(
      `Colorado\n${await count("state = 'CO'")} postings`
    );
    await page.keyboard.press("Enter");
    await settled(page);
    expect(await stateFilter(page).getAttribute("placeholder")).toBe("Colorado");
    expect(await drawn(page, "state-map")).toEqual([["CO", await count("state = 'CO'")]]);
    expect(await page.evaluate(() => document.activeElement.dataset.label)).toBe("CO");
  });

  it("takes several values by keyboard, counts each choice, and offers a way out of too few", async () => {
    const page = await site.open("salary?experience=Senior");
    await choose(page, "State", "texas");
    await stateFilter(page).fill("okl");
    const inOklahoma = await count("state = 'OK' and experience_level = 'Senior'");
    await page
      .locator("#choices-state")
      .getByRole("option", {name: `Oklahoma +${inOklahoma} postings`})
      .waitFor();
    await page.addScriptTag({path: join(packageRoot, "node_modules/axe-core/axe.min.js")});
    expect(
      await page.evaluate(() => axe.run(".filter-bar").then(({violations}) => violations.map(({id}) => id)))
    ).toEqual([]);
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site.url}salary?experience=Senior&state=TX&state=OK`);
    await settled(page);
    const both = await count("state in ('TX', 'OK') and experience_level = 'Senior'");
    expect(await metric(page, "postings")).toBe(both);

    await site.visit(page, "salary?experience=Senior&state=TX&state=OK&company=Nobody");
    await page.getByRole("button", {name: `Remove Nobody, for ${both} postings`}).click();
    await site.visit(page, "?skill=SQL&skill=Python&city=Austin,+TX&city=Boston");
    expect(await metric(page, "postings")).toBe(
      await count(
        "list_has_all(required_skills, ['SQL', 'Python']) and (city_name || state = 'AustinTX' or city_name = 'Boston')"
      )
    );
  });

  it("counts the skills of the skill now chosen, not of the one before", async () => {
    const page = await site.open("skills?skill=Communication");
    await choose(page, "Skill", "Leadership");
    await settled(page);
    await page.getByRole("button", {name: "Remove filter: Communication"}).click();
    await settled(page);
    expect((await drawn(page, "skills-in-demand"))[0]).toEqual(["Leadership", 1]);
  });

  it("works under the manual's Content-Security-Policy, and says so under one that blocks it", async () => {
    const policy = /^default-src .*/m.exec(readFileSync(join(packageRoot, "docs/deploying.md"), "utf8"))[0];
    async function under(header, use) {
      const intercept = (_, response) => !response.setHeader("content-security-policy", header);
      const server = await serveSite(join(await builtProject("sample"), "dist"), {
        port: 0,
        base: () => "/jobs/",
        intercept
      });
      const page = await site.newPage();
      await page.goto(`${server.url}salary?state=CA`);
      await use(page).finally(server.close);
    }
    await under(policy, async (page) => {
      await settled(page);
      expect(await metric(page, "postings")).toBe(await count("state = 'CA'"));
    });
    expect(site.problems).toEqual([]);
    for (const header of [
      policy.replace(" 'wasm-unsafe-eval'", ""),
      `${policy}; worker-src 'none'`,
      "default-src 'self'"
    ])
      await under(header, (page) => page.getByText("Filters are off").filter({visible: true}).waitFor());
    site.problems.length = 0;
  });

  it("opens from a button on a phone", async () => {
    const page = await site.open("", {viewport: {width: 390, height: 800}});
    await page.getByRole("button", {name: "Filters"}).click();
    await page.getByLabel("Include imputed pay").check();
    await settled(page);
    expect(await metric(page, "median-salary")).toBe(await one(typicalPay("true", "salary_avg_imputed")));
    expect(await page.locator(".tile", {hasText: "Typical pay"}).textContent()).toContain("quoted or imputed");
  });
});

describe("a chart", () => {
  it("downloads as CSV, SVG and PNG, whether d3 or Plotly drew it", async () => {
    const page = await site.open("salary");
    const button = (id, kind) => page.locator(`#${id} [data-download=${kind}]`);
    const csv = String(await download(page, button("pay-by-occupation", "csv")));
    expect(csv).toContain(`\nData Scientist,${await one(typicalPay("occupation = 'Data Scientist'"))},`);
    for (const [path, id, label] of [
      ["salary", "pay-by-experience", "Senior or director"],
      ["trends", "postings-by-month", "Postings by month"]
    ]) {
      await site.visit(page, path);
      const svg = String(await download(page, button(id, "svg")));
      expect(svg).toContain(label);
      expect(svg).toContain("synthetic");
      expect(svg).not.toContain("var(--");
      const png = await download(page, button(id, "png"));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1696]);
    }
  });

  it("that finds nothing under a filter is listed at the page's foot, where its anchor leads", async () => {
    const page = await site.open("salary");
    expect(await page.locator("#left-out").textContent()).not.toContain("experience");
    await choose(page, "Experience", "Senior");
    await settled(page);
    expect(await page.locator("#left-out").textContent()).toContain("experience");
    expect(await page.getByRole("heading", {name: "What does experience add?"}).isVisible()).toBe(false);
    const top = async (id) => (await page.locator(id).boundingBox()).y;
    for (const [anchor, target] of [
      ["pay-by-experience", "#left-out"],
      ["pay-in-ai-and-other-roles", "#pay-by-occupation"]
    ]) {
      await page.evaluate((anchor) => (location.hash = anchor), anchor);
      await expect.poll(async () => Math.abs((await top(target)) - 360)).toBeLessThan(360);
    }
  });

  it("marks partial months", async () => {
    const page = await site.open("trends");
    const months = (await tabled(page, "postings-by-month")).map(([month]) => month);
    expect(months.filter((month) => month.includes("partial"))).toEqual([months[0], months.at(-1)]);
  });

  it("gives the location quotient of a state whether or not that state is chosen", async () => {
    const expected = await one(`select count_if(occupation = 'Data Scientist' and state = 'CA') / count_if(state = 'CA')
      / (count_if(occupation = 'Data Scientist') / count(*)) from snapshot where state is not null`);
    const page = await site.open("geography?occupation=Data+Scientist");
    await page.getByLabel("Shade the map by").selectOption("location_quotient");
    await page.waitForSelector("#state-map[data-title^=Location]");
    expect(rounded(await drawn(page, "state-map"))).toContainEqual(["CA", rounded(expected)]);
    await choose(page, "State", "CA");
    await settled(page);
    expect(rounded(await drawn(page, "state-map"))).toEqual([["CA", rounded(expected)]]);
  });
});

describe("a reader's own questions", () => {
  it("compare two groups", async () => {
    const page = await site.open("salary");
    await page.getByLabel("First group").selectOption({label: "Texas"});
    await page.getByLabel("Second group").selectOption({label: "Senior level"});
    await page.waitForSelector("#two-groups-side-by-side .wide [data-label='Senior level']");
    const median = (where) => one(typicalPay(where));
    expect(await drawn(page, "two-groups-side-by-side")).toEqual([
      ["Texas", await median("state = 'TX'")],
      ["Senior level", await median("experience_level = 'Senior'")]
    ]);
  });

  it("find a profile through the search", async () => {
    const page = await site.open("salary");
    await page.getByLabel("Search the site").fill("texas");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site.url}profiles/state/texas`);
    expect(await metric(page, "p90-salary")).toBeCloseTo(
      await one(
        `select quantile_cont(pay, 0.9) from ${typicalSalaries("state", "(select *, salary_avg as pay from snapshot)")} where label = 'TX'`
      ),
      3
    );
    const top = await db.rows(
      "select company, count(*) as n from snapshot where state = 'TX' and company != 'Undefined' and not is_staffing group by 1 order by n desc, 1 limit 1"
    );
    expect((await drawn(page, "top-employers"))[0]).toEqual(Object.values(top[0]));
  });
});

describe("Explore", () => {
  const run = async (page, sql) => {
    await page.getByLabel("Query", {exact: true}).fill(sql);
    await page.getByRole("button", {name: "Run"}).click();
  };
  const cells = async (page) => (
    await page.waitForSelector(".console-result table"),
    page.locator(".console-result td").allTextContents()
  );

  it("searches and sorts all postings", async () => {
    const page = await site.open("explore");
    await page.getByLabel("Search titles").fill("nurse");
    await page.getByRole("button", {name: "Pay", exact: true}).click();
    const where = "concat(title, ' ', company, ' ', city_name) ilike '%nurse%'";
    await page.waitForSelector(
      `#postings[data-count="${await count(where)}"] th[aria-sort=descending]:has-text("Pay")`
    );
    expect((await tabled(page, "postings"))[0][2]).toBe(
      await one(`select max(salary_avg) from snapshot where ${where}`)
    );
  });

  it("runs SQL from a link only when asked, on the filtered postings, and downloads it", async () => {
    const page = await site.open(
      `explore?state=CA&sql=${encodeURIComponent("select count(*) as n, 1.50 as d, date '2024-06-02' as day, '=1+1' as f from job_postings")}`
    );
    expect(await page.locator(".console-result").textContent()).toBe("");
    await page.getByRole("button", {name: "Run"}).click();
    const postings = await count("state = 'CA'");
    expect(await cells(page)).toEqual([String(postings), "1.5", "2024-06-02", "=1+1"]);
    expect(String(await download(page, page.locator("[data-action=download]")))).toBe(
      `\ufeffn,d,day,f\n${postings},1.5,2024-06-02,'=1+1\n`
    );
    for (const example of await page.locator("[data-example]").all()) {
      await example.click();
      await page.getByRole("button", {name: "Run"}).click();
      expect((await cells(page)).length).toBeGreaterThan(4);
    }
  });

  it("explains an error, reads nothing but its tables, and stops a long query", async () => {
    const page = await site.open("explore");
    const requests = [];
    page.context().on("request", (request) => request.url().includes("outside") && requests.push(request.url()));
    const refused = {
      "select salry from job_postings": /salry/,
      "select title::integer from job_postings": /Could not convert/,
      "select if(range < 9000, '1', 'late')::integer from range(9001)": /Could not convert string 'late'/,
      [`select * from read_csv_auto('${site.url}outside.csv')`]: /only this site's tables/,
      [`select * from '${site.url}outside.parquet'`]: /only this site's tables/,
      [`attach '${site.url}outside.db'`]: /only this site's tables/,
      [`load '${site.url}outside.wasm'`]: /only this site's tables/,
      "set enable_external_access = true": /only this site's tables/
    };
    for (const [sql, message] of Object.entries(refused)) {
      await run(page, sql);
      expect(await page.getByRole("alert").textContent(), sql).toMatch(message);
    }
    expect(requests).toEqual([]);
    await run(page, "select sum(a.range * b.range) from range(10000000) a, range(10000000) b");
    await page.getByRole("button", {name: "Stop"}).click();
    await run(page, "select 6 * 7");
    expect(await cells(page)).toEqual(["42"]);
  });
});
