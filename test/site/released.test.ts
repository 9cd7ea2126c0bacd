import {readdirSync, readFileSync, rmSync} from "node:fs";
import {join} from "node:path";
import {rollups} from "d3-array";
import {csvParse} from "d3-dsv";
import {glob} from "tinyglobby";
import {describe, expect, it} from "vitest";
import {ownNames, releasedSurface, releases} from "../release/releases.js";
import {missingFrom, siteFactKeys} from "../release/surface.js";
import {drawn, metric, tabled, useBrowser} from "./browser.js";
import {jobAtlas, plainSnapshot, writeFiles} from "./sites.js";

async function build(folder, ...options) {
  const {code, stderr} = await jobAtlas(folder, "build", ...options);
  expect(code, stderr).toBe(0);
  expect(stderr).not.toMatch(/^Warning: src\//m);
  return join(folder, "dist");
}

/** A copy of the project whose only input is the snapshot that its release stored. */
function onSnapshot(fixture, config) {
  const folder = fixture.project("snapshot");
  rmSync(join(folder, "data/raw/jobs.csv"));
  writeFiles(folder, {"job-atlas.json": {...config, input: fixture.path("job_market_processed.parquet")}});
  return folder;
}

describe.each(releases)("the pages of $name, on its snapshot and against its manifest", (release) => {
  const folder = onSnapshot(release, {...release.config, columns: {}});
  const site = useBrowser(() => build(folder, "--previous", release.path("manifest.json")));

  it("give the figures that the manifest has", async () => {
    const {counts, medianSalary} = release.json("manifest.json");
    const page = await site.open("");
    expect([await metric(page, "postings"), await metric(page, "median-salary")]).toEqual([
      counts.postings,
      medianSalary
    ]);
  });

  it("have every released fact of `site`", () => {
    expect(missingFrom(siteFactKeys(join(folder, "dist/index.html")), releasedSurface.siteFacts)).toEqual([]);
  });

  it("all draw under a filter", async () => {
    const page = await site.newPage();
    const files = await glob("**/*.md", {cwd: release.path("src"), ignore: ["404.md"]});
    expect(files).toHaveLength(release.pages - 1);
    for (const file of files) {
      await site.visit(page, `${file.replace(/(index)?\.md$/, "")}?state=TX`);
      expect(await page.locator(".observablehq--error").count(), file).toBe(0);
      expect(await page.locator("main").innerText(), file).not.toMatch(/\bNaN\b|\bundefined\b|\[object/);
    }
  });

  it("follow every filter of an old link", async () => {
    const db = await plainSnapshot(folder);
    const expected = await db.rows(`select company, count(*) from snapshot
      where state = 'TX' and employment_type = 'Full-time' and 'SQL' in required_skills
        and posted_date between '2024-01-10' and '2024-06-01'
      group by 1 order by 2 desc, 1`);
    db.close();
    const page = await site.open(
      "employers?state=tx&employment=Full-time&skill=SQL&from=2024-01-10&to=2024-06-01&pay=imputed"
    );
    expect(expected.length).toBeGreaterThan(3);
    expect(await drawn(page, "employers-by-postings")).toEqual(expected.map(Object.values));
  });
});

describe("a project with its own url, metro, province, closed_date and pay.md", () => {
  const postings = csvParse(readFileSync(ownNames.path("jobs.csv"), "utf8"));
  const raw = ownNames.project("raw");
  // Its columns and filters come from data_schema.json here. Two pages make the second build short.
  const stored = onSnapshot(ownNames, {base: "/jobs/", navigation: ["index", "pay"]});

  async function expectOwnValues(page, rows) {
    const counts = rollups(
      rows,
      (group) => group.length,
      (row) => row.Zone
    );
    expect(rows.length).toBeGreaterThan(3);
    expect((await drawn(page, "zones")).sort()).toEqual(counts.sort());
    expect((await tabled(page, "own-columns")).sort()).toEqual(
      rows.map((row) => [row.id, row.url || "–", row.Zone, row.province, row.closed_date || "–"]).sort()
    );
  }

  describe.each([
    ["raw input", raw],
    ["stored snapshot", stored]
  ])("on its %s", (_, folder) => {
    const site = useBrowser(() => build(folder));

    it("shows its own page and values, and filters by them", async () => {
      const page = await site.open("pay");
      expect(await page.locator("main h1").innerText()).toBe("Our pay zones");
      await expectOwnValues(page, postings);
      await site.visit(page, "pay?province=Sales");
      const sales = postings.filter((row) => row.province === "Sales");
      await expectOwnValues(page, sales);
      await site.visit(page, "pay?province=Sales&metro=Zone+A");
      await expectOwnValues(
        page,
        sales.filter((row) => row.Zone === "Zone A")
      );
      expect(await page.locator("body").textContent()).toMatch(/Fare zone/);
    });

    if (folder === raw)
      it("has a page at each released address", () => {
        expect(missingFrom(readdirSync(join(folder, "dist")), releasedSurface.pages)).toEqual([]);
      });
  });
});
