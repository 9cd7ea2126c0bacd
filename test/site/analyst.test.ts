import {spawn} from "node:child_process";
import {once} from "node:events";
import {readdirSync, readFileSync, rmSync} from "node:fs";
import {join} from "node:path";
import {afterAll, beforeAll, describe, expect, it} from "vitest";
import {packageRoot} from "../../project/project.js";
import {serveSite} from "../../generator/serve.js";
import {drawn, settled, useBrowser} from "./browser.js";
import {command, jobAtlas, projectFolder, writeFiles} from "./sites.js";

const tutorial = readFileSync(join(packageRoot, "docs/tutorial.md"), "utf8");
const levels = /````md\n(.*?)````/s.exec(tutorial)[1];
const mistyped = levels.replace("experience_level", "experience_levle");
const complaint = /```text\n(.*)\n/.exec(tutorial)[1];

/** Twelve Entry postings in Texas, and `seniors` Senior ones in California. */
const postings = (seniors, firstSalary = 50_000) =>
  [
    "title,location,salary,min_years_experience",
    ...Array.from({length: 12}, (_, i) => `Baker ${i},"Austin, TX",${i ? 60_000 + i : firstSalary},1`),
    ...Array.from({length: seniors}, (_, i) => `Chef ${i},"Fresno, CA",${90_000 + i},7`)
  ].join("\n");

describe("an analyst who follows the tutorial", () => {
  const site = useBrowser();
  const folder = join(projectFolder("analyst"), "my-jobs");
  const html = (page) => readFileSync(join(folder, "dist", `${page}.html`), "utf8");

  beforeAll(async () => {
    expect((await jobAtlas(join(folder, ".."), "init", "my-jobs")).code).toBe(0);
    // Each page that is left out makes every build below quicker.
    for (const name of readdirSync(join(folder, "src")))
      if (name !== "index.md") rmSync(join(folder, "src", name), {recursive: true});
    writeFiles(folder, {"data/raw/jobs.csv": postings(5)});
  });

  describe("in the preview", () => {
    let dev;
    afterAll(() => dev && (dev.kill(), once(dev, "close")));

    it("sees each change to a page, the data or the configuration, and survives a broken one", async () => {
      dev = spawn(process.execPath, [command, "dev", "--port", "0"], {
        cwd: folder,
        stdio: ["ignore", "pipe", "ignore"]
      });
      const [url] = /http\S+/.exec(String(await once(dev.stdout, "data")));
      const page = await site.newPage();
      await page.goto(url);
      writeFiles(folder, {"src/levels.md": levels});
      await page.getByRole("navigation").getByRole("link", {name: "Levels"}).click();
      await page.waitForSelector("#postings-by-level[data-count='17']");

      const broken = [
        ["src/levels.md", mistyped, complaint],
        ["data/raw/jobs.csv", "", "jobs.csv"],
        ["job-atlas.json", '{"titel": "x"}', '"title"']
      ];
      for (const [file, content, words] of broken) {
        writeFiles(folder, {[file]: content});
        await page.getByRole("alert").getByText(words).waitFor();
        expect(await page.locator("#postings-by-level").isVisible()).toBe(true);
      }
      writeFiles(folder, {
        "src/levels.md": levels,
        "data/raw/jobs.csv": postings(9),
        "job-atlas.json": {title: "Kitchen jobs", input: "data/raw", base: "/"}
      });
      await page.waitForSelector("#postings-by-level[data-count='21']");
      expect(await page.title()).toBe("Levels | Kitchen jobs");
      expect(await page.getByRole("alert").count()).toBe(0);
    });
  });

  it("publishes a page that is computed at build time and obeys the filters", async () => {
    writeFiles(folder, {
      "src/levels.md": levels,
      "data/raw/jobs.csv": postings(9),
      "job-atlas.json": {input: "data/raw/jobs.csv", base: "/jobs/"}
    });
    expect((await jobAtlas(folder, "build")).code).toBe(0);
    const server = await serveSite(join(folder, "dist"), {port: 0, base: () => "/jobs/"});
    try {
      const plain = await site.newPage({javaScriptEnabled: false});
      await plain.goto(`${server.url}levels`);
      expect(await plain.locator(".finding").textContent()).toBe("Entry is highest, at 12; Senior is lowest, at 9.");
      expect(await plain.locator("meta[name=description]").getAttribute("content")).toBe(
        "Which level of experience is most in demand?"
      );

      const page = await site.newPage();
      await page.goto(`${server.url}no/such/page`);
      await settled(page);
      expect(await page.locator("h1").textContent()).toBe("There is no such page");
      expect(site.problems.splice(0)).toEqual([expect.stringContaining("404")]);
      await page.getByRole("link", {name: "Levels"}).click();
      await page.getByLabel("State", {exact: true}).selectOption("CA");
      await page.waitForSelector("#postings-by-level[data-count='9']");
      expect(await drawn(page, "postings-by-level")).toEqual([["Senior", 9]]);
      expect(readdirSync(join(folder, "dist"))).toContain(".nojekyll");
    } finally {
      server.close();
    }
  });

  it.each([
    ["wrong SQL", {"src/levels.md": mistyped}, complaint],
    [
      "a mistyped chart",
      {"src/levels.md": levels.replace("rankedBars", "rankedBar")},
      'src/levels.md:11: "rankedBar" is not defined. Did you mean "rankedBars"?'
    ],
    ["a missing file", {"job-atlas.json": {input: "data/raw/gone.csv"}}, "gone.csv"],
    ["an empty file", {"data/raw/jobs.csv": ""}, "jobs.csv"],
    ["a file with no titles", {"data/raw/jobs.csv": "ref,pay\n1,2\n"}, "no job title column"]
  ])("is told of %s, and keeps the last good site", async (_, files, words) => {
    const before = html("levels");
    writeFiles(folder, {
      "src/levels.md": levels,
      "data/raw/jobs.csv": postings(9),
      "job-atlas.json": {input: "data/raw/jobs.csv"},
      ...files
    });
    const {code, stderr} = await jobAtlas(folder, "build");
    expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(html("levels")).toBe(before);
  });

  it("sees one changed salary in the next build, and exports the charts and the report", async () => {
    const median = () => /data-metric="median-salary" data-value="(\d+)"/.exec(html("index"))[1];
    expect(median()).toBe("60010");
    writeFiles(folder, {
      "data/raw/jobs.csv": postings(9, 99_000),
      "src/report.md": readFileSync(join(packageRoot, "src/report.md"), "utf8")
    });
    expect((await jobAtlas(folder, "build")).code).toBe(0);
    expect(median()).toBe("60011");

    expect(await jobAtlas(folder, "export", "--out", "figures")).toMatchObject({code: 0});
    const file = (path) => readFileSync(join(folder, "figures", path));
    const chart = JSON.parse(file("chart_registry.json")).charts.find(({page}) => page === "levels");
    expect(chart).toMatchObject({
      title: "Postings by level",
      postings: 21,
      sql: expect.stringContaining("group by experience_level")
    });
    expect(String(file(chart.svg))).toContain("Entry is highest, at 12");
    expect(file(chart.png).readUInt32BE(16)).toBe(1696);
    expect(
      file("report.pdf")
        .toString("latin1")
        .match(/\/Type \/Page\b/g).length
    ).toBeGreaterThan(2);
  });
});
