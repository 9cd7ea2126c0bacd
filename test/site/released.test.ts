import {readFileSync, rmSync} from "node:fs";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {describe, expect, it} from "vitest";
import {released, releasedConfig, releasedProject} from "../release/release-1.js";
import {drawn, metric, useBrowser} from "./browser.js";
import {jobAtlas, plainSnapshot, writeFiles} from "./sites.js";

describe("the first release's pages, on its snapshot and against its manifest", () => {
  const folder = releasedProject("released");
  rmSync(join(folder, "data/raw/jobs.csv"));
  const input = join(released, "job_market_processed.parquet");
  writeFiles(folder, {"job-atlas.json": {...releasedConfig, columns: {}, input}});
  const site = useBrowser(async () => {
    const {code, stderr} = await jobAtlas(folder, "build", "--previous", join(released, "manifest.json"));
    expect(code, stderr).toBe(0);
    expect(stderr).not.toMatch(/^Warning: src\//m);
    return join(folder, "dist");
  });

  it("give the figures that the manifest has", async () => {
    const {counts, medianSalary} = JSON.parse(readFileSync(join(released, "manifest.json"), "utf8"));
    const page = await site.open("");
    expect([await metric(page, "postings"), await metric(page, "median-salary")]).toEqual([
      counts.postings,
      medianSalary
    ]);
  });

  it("all draw under a filter", async () => {
    const page = await site.newPage();
    const files = await glob("**/*.md", {cwd: join(released, "src"), ignore: ["404.md"]});
    expect(files).toHaveLength(12);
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
