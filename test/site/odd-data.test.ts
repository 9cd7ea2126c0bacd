import {readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, it} from "vitest";
import {toCsv} from "../../core/csv.js";
import {drawn, metric, settled, useBrowser} from "./browser.js";
import {jobAtlas, projectFolder} from "./sites.js";

async function build(name, files) {
  const folder = projectFolder(name, {"job-atlas.json": {base: "/jobs/"}, ...files});
  const {code, stderr} = await jobAtlas(folder, "build");
  expect(code, stderr).toBe(0);
  return join(folder, "dist");
}

const awkward = [
  "<img src=x onerror=window.ran=1>",
  "</script><script>window.ran=1</script>",
  "${window.ran=1} $& {label}",
  "x'); drop table job_postings; --",
  '=HYPERLINK("x","y")',
  "<a href='x'>Link</a> <!--"
];

describe("a site of more postings than browsers get, whose text looks like code", () => {
  const rows = Array.from({length: 360}, (_, i) => ({
    id: i,
    title: `${awkward[i % 6]} ${i}`,
    company: awkward[i % 6],
    occupation: awkward[i % 6],
    skills: [awkward[i % 6], awkward[(i + 1) % 6]],
    location: i % 5 ? "Austin, TX" : "Reno, NV",
    salary: 50_000 + (i % 6) * 9000 + i,
    posted: `2024-0${1 + (i % 7)}-10`
  }));
  const page = [
    "# Framework's own",
    '```js\nconst least = view(Inputs.range([0, 9], {label: "Least", value: 1, step: 1}));\n```',
    "```sql\nselect company from job_postings group by company having count(*) > ${least} order by company\n```",
    "${html`<b id=own>${least}</b>`}"
  ].join("\n\n");
  const site = useBrowser(() =>
    build("awkward", {
      "data/raw/jobs.json": rows,
      "src/own.md": page,
      "job-atlas.json": {base: "/jobs/", title: awkward[1], maxBrowserRows: 300, browserSampleRows: 240}
    })
  );

  it("shows that text as text, on every page", async () => {
    const page = await site.newPage();
    for (const path of [
      "",
      "salary",
      "skills",
      "employers",
      "models",
      "explore",
      "own",
      "profiles/",
      "profiles/occupation/img-src-x-onerror-window-ran-1"
    ]) {
      await site.visit(page, path);
      if (path === "own") await page.waitForSelector("table td");
      expect(await page.locator("main").textContent(), path).toContain(awkward[0]);
      expect(await page.locator("main img, main a[href='x'], .observablehq--error").count(), path).toBe(0);
      expect(await page.evaluate(() => window.ran), path).toBeUndefined();
    }
    await site.visit(page, "skills");
    const labels = await page
      .locator("#demand-against-pay-for-the-most-wanted-skills .annotation-text")
      .allTextContents();
    expect(labels.some((label) => label.startsWith("<a href='x'>"))).toBe(true);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.locator("#skills-in-demand [data-download=csv]").click()
    ]);
    expect(readFileSync(await file.path(), "utf8")).toContain(toCsv([{cell: awkward[4]}]).split("\n")[1]);
  });

  it("counts all postings with no filter, and says that a filter uses the sample", async () => {
    const page = await site.open("employers");
    expect(await metric(page, "postings")).toBe(360);
    expect(await page.locator("#filter-status").textContent()).toBe("All 360 postings; filters use a sample of 240");
    let total = 0;
    for (const text of awkward) {
      await page.getByLabel("Occupation").selectOption(text);
      await settled(page);
      const postings = await metric(page, "postings");
      expect(await drawn(page, "employers-by-postings")).toEqual([[text, postings]]);
      total += postings;
    }
    expect(total).toBe(240);
    expect(await page.locator("#employers-by-postings figcaption").textContent()).toContain(
      "in a sample of 240 of 360"
    );
  });
});

describe("a site of nothing but two titles", () => {
  const site = useBrowser(() => build("titles", {"data/raw/jobs.csv": "title\nBaker\nNurse\n"}));

  it("says what is missing in place of each figure", async () => {
    const page = await site.newPage();
    const said = {
      salary: "no salary_avg column",
      skills: "no required_skills column",
      geography: "no state",
      trends: "no posted_date column",
      models: "No model of pay was trained",
      report: "2 job postings"
    };
    for (const [path, words] of Object.entries(said)) {
      await site.visit(page, path);
      const text = await page.locator("main").innerText();
      expect(text, path).toContain(words);
      expect(text, path).not.toMatch(/NaN|undefined|Infinity/);
    }
  });
});
