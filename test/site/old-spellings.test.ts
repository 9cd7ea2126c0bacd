import {join} from "node:path";
import {describe, expect, it} from "vitest";
import {metric, settled, useBrowser} from "./browser.js";
import {jobAtlas, projectFolder} from "./sites.js";

describe("a site whose employers were merged", () => {
  const rows = Array.from({length: 60}, (_, i) => ({
    id: i,
    title: `Welder ${i}`,
    company: ["Tarn", "Tarn", "Tarn, Inc.", "Tarn Cloud", "Fell"][i % 5],
    skills: ["Teamwork", "Welding"]
  }));
  const folder = projectFolder("old-spellings", {
    "data/raw/jobs.json": rows,
    "job-atlas.json": {base: "/jobs/", employerAliases: {Tarn: ["Tarn Cloud"]}},
    "src/soft.md": [
      "# Soft",
      "```sql id=soft\nselect skill, count(*) as postings from job_skills where is_soft_skill(skill) group by skill\n```",
      '${rankedBars(soft, {label: "skill", value: "postings", id: "bars"})}'
    ].join("\n\n")
  });
  const site = useBrowser(async () => {
    const {code, stderr} = await jobAtlas(folder, "build");
    expect(code, stderr).toBe(0);
    return join(folder, "dist");
  });

  it("filters by an old spelling in a link", async () => {
    const page = await site.open("?company=Tarn%2C+Inc.");
    await page.waitForURL(`${site.url}?company=Tarn`);
    await settled(page);
    expect(await metric(page, "postings")).toBe(48);
  });

  it.each(["tarn-inc", "tarn-cloud"])("forwards the profile %s", async (slug) => {
    const page = await site.newPage();
    await page.goto(`${site.url}profiles/employer/${slug}#pay`);
    await page.waitForURL(`${site.url}profiles/employer/tarn#pay`);
    expect(await page.locator("h1").textContent()).toContain("Tarn");
  });

  it("tells soft skills in the browser's engine", async () => {
    const page = await site.open("soft?company=Fell");
    const marks = page.locator("#bars [data-label]");
    const drawn = await marks.evaluateAll((all) => all.map(({dataset}) => `${dataset.label} ${dataset.value}`));
    expect([...new Set(drawn)]).toEqual(["Teamwork 12"]);
  });
});
